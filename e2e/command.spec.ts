import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';

const COMMAND = fileURLToPath(new URL('../tools/cli/tallyproof.js', import.meta.url));
const SAMPLE = fileURLToPath(new URL('../public/samples/invoice.pdf', import.meta.url));

const tallyproof = (args, env = {}) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', env: { ...process.env, ...env } });
const resultIn = (folder, name) => JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));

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
  expect(resultIn(join(out, 'april'), 'invoice.pdf').invoices).toEqual(result.invoices);
});

test('exits 0 when every file is read', () => {
  const out = test.info().outputPath('out');
  expect(tallyproof(['extract', SAMPLE, '--out', out]).status).toBe(0);
  expect(resultIn(out, 'invoice.pdf').invoices[0].fields.total.status).toBe('verified');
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
