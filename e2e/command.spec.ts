import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { unzipSync, zipSync } from 'fflate';
import { schemaFaults } from '../src/testing/result-schema';
import { bill } from './bills';
import { COMMAND, SAMPLE, tallyproof } from './command';

function resultIn(folder, name) {
  const result = JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));
  expect(schemaFaults(result)).toEqual([]);
  return result;
}

/** A PNG that is only a header, and declares 60,000 pixels each way. */
const HUGE_PNG = Buffer.from('89504e470d0a1a0a0000000d494844520000ea600000ea600802000000', 'hex');

test('extracts a folder, goes on past bad files, and exits 1', () => {
  const [folder, out] = ['in', 'out'].map((name) => test.info().outputPath(name));
  mkdirSync(join(folder, 'april'), { recursive: true });
  copyFileSync(SAMPLE, join(folder, 'misnamed.jpg'));
  copyFileSync(SAMPLE, join(folder, 'april', 'invoice.pdf'));
  const bad = {
    'empty.pdf': '',
    'cut.pdf': readFileSync(SAMPLE).subarray(0, 300),
    'notes.txt': 'Call the bank',
    'huge.png': HUGE_PNG,
  };
  for (const [name, bytes] of Object.entries({ ...bad, 'label.json': '{}', 'README.md': '', '.hidden': '' }))
    writeFileSync(join(folder, name), bytes);

  const { status, stderr } = tallyproof(['extract', folder, '--out', out, '--workers', '2']);

  expect(status).toBe(1);
  expect(readdirSync(out).sort()).toEqual([
    'april',
    'cut.pdf.json',
    'empty.pdf.json',
    'huge.png.json',
    'misnamed.jpg.json',
    'notes.txt.json',
  ]);
  expect(Object.keys(bad).map((name) => resultIn(out, name).error.code)).toEqual([
    'empty',
    'damaged',
    'unsupported',
    'too-large',
  ]);
  expect(stderr).toContain('cut.pdf is a damaged or incomplete PDF.');
  expect(stderr).toContain('6/6 files');
  const result = resultIn(out, 'misnamed.jpg');
  expect(result).toMatchObject({
    formatVersion: 1,
    source: { name: 'misnamed.jpg' },
    invoices: [{ pages: [1], language: 'en' }],
  });
  expect(Object.keys(result.invoices[0].fields.total)).toEqual([
    'value',
    'status',
    'confidence',
    'reason',
    'text',
    'source',
    'page',
    'box',
  ]);
  const [earlier] = resultIn(join(out, 'april'), 'invoice.pdf').invoices;
  const duplicate = { code: 'duplicate', fields: [], message: 'Duplicate of april/invoice.pdf: the same file.' };
  expect(earlier.warnings).toEqual([]);
  expect(result.invoices).toEqual([{ ...earlier, warnings: [duplicate] }]);
});

test('exits 0 when every file is read, however long its name', () => {
  const [out, long] = ['out', `${'é'.repeat(125)}.pdf`].map((name) => join(test.info().outputPath(), name));
  copyFileSync(SAMPLE, long);
  expect(tallyproof(['extract', SAMPLE, long, '--out', out]).status).toBe(0);
  expect(readdirSync(out).sort()).toEqual(['invoice.pdf.json', expect.stringMatching(/^é+~\w+\.pdf\.json$/)]);
  expect(resultIn(out, 'invoice.pdf').invoices[0].fields.total.status).toBe('verified');
});

test('leaves no temporary folder and no false result after Ctrl+C', async () => {
  const [out, temporary] = ['out', 'tmp'].map((name) => test.info().outputPath(name));
  mkdirSync(temporary);
  const args = [COMMAND, 'extract', SAMPLE, '--out', out, '--format', 'json,originals'];
  const command = spawn(process.execPath, args, { env: { ...process.env, TMPDIR: temporary } });
  // The progress bar is drawn once the browser runs.
  await once(command.stderr, 'data');
  expect(readdirSync(temporary)).toContainEqual(expect.stringMatching(/^tallyproof-/));
  command.kill('SIGINT');
  expect(await once(command, 'exit')).toEqual([130, null]);
  expect(readdirSync(temporary).filter((name) => /^(tallyproof|playwright)/.test(name))).toEqual([]);
  expect(readdirSync(out)).toEqual([]);
});

test('warns of the later invoice’s account, though its file comes first', async () => {
  const [folder, out] = ['in', 'out'].map((name) => test.info().outputPath(name));
  const both = 'GB82 WEST 1234 5698 7654 32\nNew IBAN: DE89 3704 0044 0532 0130 00';
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'a.pdf'), (await bill(1, { iban: both, date: '2 December 2025' })).buffer);
  writeFileSync(join(folder, 'b.pdf'), (await bill(2)).buffer);
  const { stderr } = tallyproof(['extract', folder, '--out', out]);
  expect(stderr).toContain('a.pdf: It names a new bank account, DE89');
  expect(['a.pdf', 'b.pdf'].map((name) => resultIn(out, name).invoices[0].warnings)).toMatchObject([
    [{ code: 'bank-account' }],
    [],
  ]);
});

test('writes other formats, warns across its inputs, and goes on past an invoice with a gap', async () => {
  const [folder, out, settings] = ['in', 'out', 'settings.json'].map((name) => test.info().outputPath(name));
  const [first, second, moved] = [await bill(1), await bill(2), await bill(3, { iban: 'DE89 3704 0044 0532 0130 00' })];
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'a.pdf'), first.buffer);
  writeFileSync(join(folder, 'b.zip'), zipSync({ 'second.pdf': second.buffer, 'moved.pdf': moved.buffer }));
  const invoices = { 'a.pdf': { dueDate: '2025-04-01' }, 'b.zip/second.pdf': { dueDate: '2025-04-02' } };
  writeFileSync(settings, JSON.stringify({ settings: { 'xero.dates': 'day-first', 'xero.tax.20': 'VAT' }, invoices }));

  const formats = ['--format', 'xero,originals,xlsx,ubl,json', '--settings', settings, '--set', 'xero.account=429'];
  const { status, stderr } = tallyproof(['extract', folder, '--out', out, ...formats]);

  expect(stderr).toContain('b.zip/moved.pdf: The bank account has changed: a.pdf has GB82');
  expect(stderr).toContain('b.zip/moved.pdf is left out of xero. It lacks dueDate (Due date).');
  expect(status).toBe(1);
  const filed = (number, ending) => `2025-03-14 Alder Joinery Ltd AJ-200${number}.${ending}`;
  expect(readdirSync(out).sort()).toEqual([
    ...[1, 2, 3].map((number) => filed(number, 'xml')),
    ...['a.pdf.json', 'b.zip.json', 'tallyproof-originals.zip', 'tallyproof-xero.csv', 'tallyproof.xlsx'],
  ]);
  expect(readFileSync(join(out, 'tallyproof-xero.csv'), 'utf8').split('\r\n').slice(1)).toEqual([
    'Alder Joinery Ltd,,,,,,,,,,AJ-2001,14/03/2025,01/04/2025,12.00,,As invoiced,1,10.00,429,VAT,2.00,,,,,GBP',
    'Alder Joinery Ltd,,,,,,,,,,AJ-2002,14/03/2025,02/04/2025,24.00,,As invoiced,1,20.00,429,VAT,4.00,,,,,GBP',
    '',
  ]);
  expect(
    resultIn(out, 'b.zip')
      .invoices.map(({ file }) => file)
      .sort(),
  ).toEqual(['moved.pdf', 'second.pdf']);
  const originals = unzipSync(readFileSync(join(out, 'tallyproof-originals.zip')));
  expect([1, 2, 3].map((number) => Buffer.from(originals[filed(number, 'pdf')]))).toEqual(
    [first, second, moved].map(({ buffer }) => buffer),
  );
});

test('explains itself, and refuses what it cannot run', () => {
  const out = test.info().outputPath('out');
  expect(tallyproof(['extract', '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--workers N'),
  });
  const refusals = [
    [['extract', SAMPLE], '--out DIR'],
    [['extract', SAMPLE, '--out', out, '--workers', '0'], '--workers takes a whole number'],
    [['extract', SAMPLE, '--fast'], '--fast'],
    [['extract', SAMPLE, '--out', out, '--format', 'sage'], 'no format "sage"'],
    [['extract', SAMPLE, '--out', out, '--format', 'datev'], 'datev needs datev.adviser'],
    [['extract', SAMPLE, '--out', out, '--set', 'xero.acount=1'], 'no setting "xero.acount"'],
    [['extract', SAMPLE, '--out', out, '--fill', 'total=1'], '"total" cannot be given for every invoice'],
    [['extract', SAMPLE, '--out', SAMPLE], 'it is a file. Give another folder'],
    [['convert'], 'no command "convert"'],
  ];
  for (const [args, message] of refusals)
    expect(tallyproof(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(tallyproof(['extract', SAMPLE, '--out', out], { TALLYPROOF_BROWSER: 'no-such-browser' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('TALLYPROOF_BROWSER names no-such-browser'),
  });
});

test('serves the app on loopback', async ({ page }) => {
  const server = spawn(process.execPath, [COMMAND, '--port', '0']);
  try {
    const [url] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+\//);
    await page.goto(url);
    await expect(page.getByRole('button', { name: 'Choose files' })).toBeVisible();
  } finally {
    server.kill();
  }
});
