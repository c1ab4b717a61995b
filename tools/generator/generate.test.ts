import Big from 'big.js';
import { describe, expect, it } from 'vitest';
import { sharedArea } from '../../src/model/box';
import { isInvoice } from './document';
import { drawKind, generateBatch, generateDocument, batchLabels, TRAP_NAMES, type GeneratedDocument } from './index';
import { LOCALES } from './languages';

const SEEDS = 60;
const mixed = Array.from({ length: SEEDS }, (_, seed) => generateDocument({ seed, kind: drawKind(seed) }));
const regional = LOCALES.map(({ code, region }, seed) =>
  generateDocument({ seed, language: code, country: region.country }),
);
const trapped = TRAP_NAMES.map((trap) => generateDocument({ seed: trap, traps: [trap] }));
const all = [...mixed, ...regional, ...trapped];

const name = ({ seed, country }: GeneratedDocument) => `seed ${seed}, ${country}`;
const sum = (amounts: (string | undefined)[]) => amounts.reduce((total, amount) => total.plus(amount ?? 0), Big(0));
const wordsOf = (document: GeneratedDocument) => document.pages.flatMap((page) => page.words);

describe('seeds', () => {
  it('give the same document again', () => {
    expect(generateDocument({ seed: 3, kind: drawKind(3) })).toEqual(mixed[3]);
  });

  it('keep the supplier, layout and captions while the content changes', () => {
    const [first, second] = [1, 2].map((seed) => generateDocument({ seed, supplierSeed: 'same', traps: [], rows: 3 }));
    const captions = (document: GeneratedDocument) =>
      wordsOf(document)
        .filter((word) => word.captionOf === 'invoiceNumber')
        .map((word) => word.text);
    expect(second!.layout).toEqual(first!.layout);
    expect(second!.fields['seller.name']).toBe(first!.fields['seller.name']);
    expect(captions(second!)).toEqual(captions(first!));
    expect(second!.fields.total).not.toBe(first!.fields.total);
  });

  it('give held-out families that training never sees', () => {
    const families = (split: 'train' | 'held-out') =>
      Array.from({ length: 20 }, (_, seed) => generateDocument({ seed, families: split, rows: 1 }).family);
    const trained = new Set(families('train'));
    expect(families('held-out').filter((family) => trained.has(family))).toEqual([]);
  });
});

it('keeps held-out captions apart from those of training', () => {
  const captions = (split: 'train' | 'held-out') =>
    Array.from({ length: 15 }, (_, seed) => {
      const document = generateDocument({
        seed,
        country: 'GB',
        captions: split,
        traps: [],
        rows: 1,
        layout: { numberInTitle: false, colon: '', capitals: false },
      });
      return document.pages[0]!.words.filter((word) => word.captionOf === 'invoiceNumber')
        .map((word) => word.text)
        .join(' ');
    });
  const trained = new Set(captions('train'));
  expect(captions('held-out').filter((caption) => trained.has(caption))).toEqual([]);
});

describe('the truth', () => {
  it('has no word off the page or over another', () => {
    const faults = all.flatMap((document) =>
      document.pages.flatMap(({ words, width, height }) =>
        words
          .filter((word) => !word.overlay)
          .flatMap(({ text, box }, index, printed) => {
            const isOff = box.left < 0 || box.top < 0 || box.right > width || box.bottom > height;
            const under = printed.find((other, place) => place > index && sharedArea(box, other.box) > 0.01);
            return isOff || under ? [`${name(document)}: ${text} ${under?.text ?? 'is off the page'}`] : [];
          }),
      ),
    );
    expect(faults).toEqual([]);
  });

  it('gives each cell the words that lie in it', () => {
    for (const document of all) {
      for (const { words, tables } of document.pages) {
        for (const { box, text } of tables.flatMap((table) => table.cells)) {
          const inside = words
            .filter((word) => !word.overlay && sharedArea(word.box, box) > 0.01)
            .map((word) => word.text);
          if (inside.join('') !== text.replaceAll(' ', ''))
            expect.fail(`${name(document)}: "${text}" holds "${inside.join(' ')}"`);
        }
      }
    }
  });

  it('has words for every field, and the main fields on every invoice', () => {
    for (const document of all.filter(({ kind }) => isInvoice(kind))) {
      const labels = new Set<string>([...wordsOf(document).map((word) => word.label), 'currency', 'documentType']);
      const fields = Object.keys(document.fields);
      expect(
        fields.filter((field) => !labels.has(field)),
        name(document),
      ).toEqual([]);
      expect(fields, name(document)).toEqual(
        expect.arrayContaining(['invoiceNumber', 'issueDate', 'total', 'seller.name', 'seller.address']),
      );
    }
  });

  it('has no values on a document that is no invoice', () => {
    for (const kind of ['quote', 'order', 'statement', 'letter'] as const) {
      const document = generateDocument({ seed: 1, kind });
      expect(document).toMatchObject({ fields: {}, lines: [] });
      expect(new Set(wordsOf(document).map((word) => word.label))).toEqual(new Set(['other']));
    }
  });
});

describe('arithmetic', () => {
  const bills = all.filter(({ fields }) => fields.subtotal);

  it('leads from the net to the total, unless it is meant not to', () => {
    for (const document of bills) {
      const { fields, taxes, traps } = document;
      const tax = fields.taxTotal ?? sum(taxes.map((each) => each.amount)).toString();
      const total = sum([fields.subtotal, tax, fields.shipping, fields.stampDuty, fields.rounding]);
      expect(total.eq(fields.total!), name(document)).toBe(!traps.includes('wrong-sum'));
    }
  });

  it('leads from the total to the amount due', () => {
    for (const { fields, ...document } of bills.filter(({ fields }) => fields.amountDue)) {
      const due = sum([fields.total, fields.previousBalance]).minus(sum([fields.withholding, fields.amountPaid]));
      expect(due.eq(fields.amountDue!), `seed ${document.seed}`).toBe(true);
    }
  });

  it('leads from quantities and prices to the net', () => {
    const net = bills.filter(
      ({ kind, traps }) =>
        kind !== 'receipt' && !traps.includes('gross-subtotal') && !traps.includes('rounded-unit-price'),
    );
    for (const document of net) {
      const { lines, fields } = document;
      expect(
        sum(lines.map((line) => line.netAmount ?? line.amount))
          .minus(fields.discount ?? 0)
          .eq(fields.subtotal!),
        name(document),
      ).toBe(true);
      for (const { quantity, unitPrice, discount = 0, netAmount, amount } of lines.filter((line) => line.quantity)) {
        const exact = Big(quantity!).times(unitPrice!).times(Big(100).minus(discount)).div(100);
        expect(
          exact
            .minus(netAmount ?? amount!)
            .abs()
            .lte(0.005),
          name(document),
        ).toBe(true);
      }
    }
  });
});

it('sets 3,000 rows in order, each on one page', () => {
  const document = generateDocument({ seed: 1, rows: 3000, traps: [] });
  const rows = wordsOf(document)
    .filter((word) => word.label === 'line.amount')
    .map((word) => word.row);
  expect([...new Set(rows)]).toEqual([...Array(3000).keys()]);
  expect(document.pages.length).toBeGreaterThan(40);
});

it("numbers a batch's pages through the documents that are no invoices", () => {
  const [first, second] = generateBatch({ seed: 1, kind: 'invoice', traps: [], rows: 1 }, 2);
  const letter = generateDocument({ seed: 1, kind: 'letter' });
  expect(batchLabels([first!, letter, second!]).map((invoice) => invoice.pages)).toEqual([[1], [3]]);
});
