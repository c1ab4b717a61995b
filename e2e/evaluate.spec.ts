import { expect } from '@playwright/test';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from './app';
import { SAMPLE, tallyproof } from './command';
import { samplePdf } from './documents';

const evaluate = (...args) => tallyproof(['evaluate', ...args, '--cache', test.info().outputPath('cache')]);

function folderWith(labels) {
  const folder = test.info().outputPath('labelled');
  mkdirSync(folder, { recursive: true });
  copyFileSync(SAMPLE, join(folder, 'invoice.pdf'));
  if (labels) writeFileSync(join(folder, 'invoice.pdf.json'), labels);
  return folder;
}

test('holds the reading against a corrected download, with and without parts', async ({ app }) => {
  await app.review(samplePdf());
  await app.type('Invoice number', `${await app.value('Invoice number').inputValue()}7`);
  const folder = folderWith((await app.download('JSON')).bytes);
  writeFileSync(join(folder, 'stray.pdf'), '');

  const { status, stdout, stderr } = evaluate(
    folder,
    '--json',
    '--without',
    'line-items,graph',
    '--without',
    'text-layer,line-reader',
  );

  expect([status, stderr]).toEqual([0, expect.stringContaining('stray.pdf has no labels')]);
  const [all, noItems, byTesseract] = JSON.parse(stdout).runs;
  expect(all).toMatchObject({ errors: 1, rowF1: 1, fields: { invoiceNumber: { partial: 1 }, total: { match: 1 } } });
  expect(noItems).toMatchObject({ without: ['line-items', 'graph'], rowF1: 0, fields: { total: { match: 1 } } });
  expect(byTesseract.fields.total.match).toBe(1);
  expect(byTesseract.verified).toBeLessThan(all.verified);
});

test('prints a table of fields, and the misses', () => {
  const { stdout } = evaluate(folderWith('{ "fields": { "currency": "GBP", "total": "1.00" } }'), '--misses');
  expect(stdout).toMatch(/total: mismatch: labelled "1.00", read "1446.84" \(verified\); not read/);
  expect(stdout).toMatch(/^all +2 +1 +0 +1 +0 +0 +50\.0 +50\.0$/m);
});

test('says what is wrong with the folder, its labels or a switch', () => {
  const refusal = (text) => ({ status: 2, stderr: expect.stringContaining(text) });
  expect(evaluate(folderWith())).toMatchObject(refusal('has labels'));
  expect(evaluate(folderWith('{ "fields": 3 }'))).toMatchObject(refusal('invoice.pdf.json holds no labels'));
  const labelled = folderWith('{ "fields": {} }');
  expect(evaluate(labelled, '--out', labelled)).toMatchObject(refusal('must not be the labelled folder'));
  expect(evaluate(labelled, '--without', 'magic')).toMatchObject(refusal('not "magic"'));
});

test('decides again from the pages that it has kept, with the same results', () => {
  const folder = folderWith('{ "fields": { "total": "1205.70", "invoiceNumber": "none" } }');
  const [cache, out] = [test.info().outputPath('cache'), test.info().outputPath('out')];
  const run = (...flags) => {
    const { stdout, stderr } = evaluate(folder, '--json', '--out', out, ...flags);
    return { stderr, figures: JSON.parse(stdout).runs[0], result: readFileSync(join(out, 'invoice.pdf.json'), 'utf8') };
  };
  const first = run('--no-cache');
  expect(existsSync(cache)).toBe(false);
  expect(first.figures).toMatchObject({ candidateRecall: 0.5, stages: { 'ranked-too-low': 1, 'not-read': 1 } });
  expect(run().stderr).toContain('are kept in');
  expect(run()).toEqual({ ...first, stderr: expect.stringContaining('1 file came from the cache') });

  // What is kept is what is decided from, until it is read afresh. A damaged entry is passed over.
  const entry = join(cache, readdirSync(cache)[0]!);
  writeFileSync(entry, readFileSync(entry, 'utf8').replace(/"words":\[/g, '"words":[],"were":['));
  expect(run().result).not.toBe(first.result);
  expect(run('--fresh').result).toBe(first.result);
  writeFileSync(entry, '{');
  expect(run().result).toBe(first.result);
});
