import { expect, it } from 'vitest';
import { generateDocument, toPdf } from '../../tools/generator';
import { LANGUAGE_CODES } from '../../tools/generator/languages';
import { values } from '../testing/drawn-page';
import { pagesOf } from '../testing/pdf-pages';
import { extract } from './extract';

const KEY_FIELDS = ['invoiceNumber', 'issueDate', 'dueDate', 'currency', 'subtotal', 'taxTotal', 'total'] as const;
/** Forints and krónur are printed without a fraction, and read so. */
const keyFields = (fields: Partial<Record<string, string>>) =>
  Object.fromEntries(KEY_FIELDS.flatMap((name) => (fields[name] ? [[name, fields[name].replace(/\.00$/, '')]] : [])));

// No network takes part, so the vocabulary alone has to know the generator's wording.
it.each(LANGUAGE_CODES)('reads the language and key fields of a generated text PDF in %s', async (language) => {
  const document = generateDocument({ seed: `thirty ${language}`, language, rows: 3, traps: [] });
  const [invoice] = extract(await pagesOf(await toPdf(document))).invoices;
  expect(invoice!.language).toBe(language);
  expect(keyFields(values(invoice!))).toMatchObject(keyFields(document.fields));
});
