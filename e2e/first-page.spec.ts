import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import type { Result } from '../src/export/json';
import { batchLabels, generateDocument, toPdf } from '../tools/generator';
import { tallyproof } from './command';

test('a PDF of several documents comes out as its invoices', async () => {
  const documents = [
    generateDocument({ seed: 1, supplierSeed: 1, language: 'de', traps: ['terms-page'] }),
    generateDocument({ seed: 2, supplierSeed: 1, language: 'de', traps: [] }),
    generateDocument({ seed: 3, language: 'fr', kind: 'quote', traps: [], rows: 2 }),
    generateDocument({ seed: 4, language: 'cs', traps: ['second-copy'], rows: 3 }),
  ];
  const [file, out] = [test.info().outputPath('batch.pdf'), test.info().outputPath('out')];
  writeFileSync(file, await toPdf(documents));

  expect(tallyproof(['extract', file, '--out', out]).status).toBe(0);

  const { invoices, others }: Result = JSON.parse(readFileSync(`${out}/batch.pdf.json`, 'utf8'));
  expect(invoices.map(({ pages, fields, lines }) => [pages, fields.invoiceNumber?.value, lines.length])).toEqual(
    batchLabels(documents).map(({ pages, fields, lines }) => [pages, fields.invoiceNumber, lines.length]),
  );
  expect(invoices.map(({ language }) => language)).toEqual(['de', 'de', 'cs']);
  expect(others).toMatchObject([{ kind: 'quote' }]);
});
