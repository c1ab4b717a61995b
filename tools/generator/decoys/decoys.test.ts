import { describe, expect, it } from 'vitest';
import { FIELDS, type FieldName } from '../../../src/model/fields';
import { LANGUAGE_CODES } from '../languages';
import { generateDocument } from '../generate';
import { DECOY_NAMES, type DecoyName } from '.';

/** The fields that a decoy is there to try. */
const NEEDED: Partial<Record<DecoyName, FieldName[]>> = {
  'home-totals': ['exchangeRate', 'homeCurrency', 'total'],
  'home-tax-summary': ['exchangeRate', 'homeSubtotal', 'homeTaxTotal', 'homeTotal', 'total'],
  correction: ['citedInvoiceNumber', 'total'],
  'cited-invoice': ['citedInvoiceNumber'],
  'final-invoice': ['total', 'amountDue'],
  'hotel-folio': ['total', 'taxTotal', 'amountDue'],
  marketplace: ['seller.name', 'seller.vatId'],
  'vat-group': ['seller.vatId'],
};

/** Each decoy is tried in one language of this many, and the languages take turns. */
const TURNS = 4;

const bare = (text: string): string =>
  text
    .toUpperCase()
    .normalize('NFD')
    .replace(/[^\p{L}\d]/gu, '');

describe('decoys', () => {
  it.each(DECOY_NAMES)('%s prints its answers', (decoy) => {
    for (const [at, language] of LANGUAGE_CODES.entries()) {
      if (at % TURNS !== DECOY_NAMES.indexOf(decoy) % TURNS) continue;
      const { answers, pages } = generateDocument({ seed: `${decoy} ${at}`, decoy, language, irregular: at % 3 === 0 });
      const words = pages.flatMap((page) => page.words.map(({ text }) => text)).join(' ');
      expect(words).not.toMatch(/[{}]|undefined|NaN/);
      for (const name of NEEDED[decoy] ?? []) expect(answers!.fields[name] ?? [null], name).not.toContain(null);
      for (const [name, values] of Object.entries(answers!.fields)) {
        const kind = FIELDS[name as FieldName];
        // Captions may stand between the lines of an address.
        if (values.includes(null) || name.endsWith('.address') || ['date', 'currency', 'documentType'].includes(kind))
          continue;
        const isPrinted = (value: string | null) =>
          bare(words).includes(bare(kind === 'amount' ? value!.replace(/\.0+$/, '') : value!));
        expect(values.some(isPrinted), `${language} ${name} ${values.join()}`).toBe(true);
      }
    }
  });

  it('leave the documents that have none as they are', () => {
    const plain = () => generateDocument({ seed: 1, language: 'de' });
    const before = plain();
    for (const decoy of DECOY_NAMES) generateDocument({ seed: 1, language: 'de', decoy });
    expect(plain()).toEqual(before);
  });

  it('give a self-billed invoice the party of its letterhead for a buyer', () => {
    const options = { seed: 2, language: 'nl', traps: [] } as const;
    const { fields } = generateDocument({ ...options, decoy: 'self-billing' });
    expect(fields['buyer.name']).toBe(generateDocument(options).fields['seller.name']);
    expect(fields['seller.name']).not.toBe(fields['buyer.name']);
  });
});
