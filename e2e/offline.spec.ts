import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { LANGUAGE_CODES } from '../tools/generator/languages';
import { generateDocument, toPicture } from '../tools/generator';
import { writeServiceWorker } from '../tools/site/service-worker';
import { App } from './app';
import { bill } from './bills';
import { samplePhoto } from './documents';
import { DIST, test } from './host';

test.use({ serviceWorkers: 'allow' });

const untilReady = (page: Page) => expect(page.getByText('Ready offline')).toBeAttached({ timeout: 120_000 });
const cacheNames = (page: Page) => page.evaluate(() => caches.keys());

/** The app with another title, in which the library's script has another name, as after a change to it. */
async function nextVersion(folder: string): Promise<string> {
  cpSync(DIST, folder, { recursive: true });
  const scripts = readdirSync(join(DIST, 'assets')).filter((name) => name.endsWith('.js'));
  const library = scripts.find((name) => name.startsWith('LibraryScreen-'))!;
  const changed = (text: string): string =>
    text.replaceAll(library, 'LibraryScreen-next.js').replace('<title>Tallyproof', '<title>Next');
  rmSync(join(folder, 'assets', library));
  for (const path of ['index.html', ...scripts.map((name) => `assets/${name}`)])
    writeFileSync(join(folder, changed(path)), changed(readFileSync(join(DIST, path), 'utf8')));
  await writeServiceWorker(folder);
  return folder;
}

test('after one visit, a scan in each language is read with the server stopped', async ({ app, page, host }) => {
  await untilReady(page);
  await expect(app.notice()).toHaveText('Tallyproof is ready to work offline.');
  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  expect(host.missing).toEqual([]);
  host.stop();

  const [languages, failed] = [new Set<string>(), [] as string[]];
  page.context().on('requestfailed', (request) => failed.push(request.url()));
  page.context().on('response', (response) => {
    if (response.url().endsWith('.traineddata.gz') && response.ok()) languages.add(response.url());
  });
  await page.reload();
  await untilReady(page);
  const documents = LANGUAGE_CODES.map((language) => generateDocument({ seed: 'offline', language, rows: 1 }));
  for (const [at, document] of documents.entries()) {
    const { bytes } = await toPicture(document, 0, { wear: 'scan' });
    await app.pick({ name: `scan-${LANGUAGE_CODES[at]}`, mimeType: 'image/jpeg', buffer: Buffer.from(bytes) });
  }
  for (const [at, language] of LANGUAGE_CODES.entries()) {
    await app.open(`scan-${language}`);
    const total = { value: documents[at]!.fields.total, source: 'ocr' };
    expect(await app.downloadedInvoice()).toMatchObject({ language, fields: { total } });
  }
  expect(languages.size).toBe(LANGUAGE_CODES.length);
  expect(failed.filter((url) => !url.endsWith('/service-worker.js'))).toEqual([]);
});

test('storing waits for a reading, and the tab that was reading then works offline too', async ({ page, host }) => {
  const app = new App(page);
  const gates = new Map<string, () => void>();
  // The download is held at an icon until a reading has begun, and the reading is held at its model.
  host.before = async (name) => {
    if (['icons/maskable.png', 'models/graph.onnx'].includes(name) && !gates.has(name))
      await new Promise<void>((open) => gates.set(name, open));
    return undefined;
  };
  await page.goto('./');
  await expect.poll(() => gates.has('icons/maskable.png')).toBe(true);
  await app.pick(await bill(1));
  await expect.poll(() => gates.has('models/graph.onnx')).toBe(true);
  gates.get('icons/maskable.png')!();
  await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).pending?.length)).toBe(1);
  expect(host.asked.filter((url) => url.includes('/vendor/tesseract/'))).toEqual([]);
  gates.get('models/graph.onnx')!();

  await untilReady(page);
  host.stop();
  await app.review(samplePhoto());
  expect((await app.downloadedInvoice()).fields.total?.source).toBe('ocr');
});

test('a new version waits until it is asked for, in the only tab', async ({ app, page, context, host }, info) => {
  await untilReady(page);
  await app.review(await bill(1));
  await app.value('Seller name').fill('Half typed');
  host.folder = await nextVersion(info.outputPath('next'));
  host.asked.length = 0;
  // One look can miss the new version, as when the browser merges it into a look that is under way.
  await expect(async () => {
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(app.button('Update')).toBeVisible({ timeout: 10_000 });
  }).toPass({ timeout: 120_000 });
  await expect(app.value('Seller name')).toBeFocused();
  await expect(app.value('Seller name')).toHaveValue('Half typed');
  await page.keyboard.press('Enter');
  expect(host.asked.filter((url) => /\/(vendor|models)\//.test(url))).toEqual([]);

  // The host no longer has this screen's script.
  await app.button('Library').click();
  await expect(page.getByRole('main')).toContainText('AJ-2001');

  const other = await context.newPage();
  await other.goto('./');
  await expect(other).toHaveTitle(/^Tallyproof/);
  await app.button('Update').click();
  await expect(app.notice()).toContainText('open in another tab');
  await other.close();

  host.stop();
  await app.button('Update').click();
  await expect(page).toHaveTitle(/^Next/);
  await app.button('Library').click();
  await expect(page.getByRole('main')).toContainText('Half typed');
  expect(await cacheNames(page)).toHaveLength(1);
  rmSync(host.folder, { recursive: true });
});

test('too little room, or a wrong file, is told of, and another try mends it', async ({ page, context, host }) => {
  const app = new App(page);
  const session = await context.newCDPSession(page);
  const { origin } = new URL(host.url);
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 5e6 });
  await page.goto('./');
  await app.button('Settings').click();
  await expect(page.getByText('too little room to store Tallyproof')).toBeVisible();
  expect(await cacheNames(page)).toEqual([]);

  await session.send('Storage.overrideQuotaForOrigin', { origin });
  host.before = async (name) => (name === 'models/reader.json' ? 'of another version' : undefined);
  await app.button('Try again').click();
  await expect(page.getByText('Not all of Tallyproof could be fetched')).toBeVisible({ timeout: 120_000 });

  host.before = undefined;
  await app.button('Try again').click();
  await untilReady(page);
  expect(host.asked.filter((url) => url.endsWith('/models/graph.onnx'))).toHaveLength(1);
});

test('without service workers it says so, and reads as ever', async ({ app, page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'serviceWorker'));
  await page.reload();
  await app.review(await bill(1));
  await app.button('Settings').click();
  await expect(page.getByText('cannot be stored here')).toBeVisible();
});

test('the command does not store the app', async ({ page, host }) => {
  await page.clock.install();
  await page.goto('./?automation=1');
  await page.waitForFunction(() => 'tallyproof' in window);
  await page.clock.runFor('01:00');
  const { invoices } = await page.evaluate(
    (bytes) => window.tallyproof.read(new File([Uint8Array.from(bytes)], 'bill.pdf')),
    [...(await bill(1)).buffer],
  );
  expect(invoices).toHaveLength(1);
  expect(host.asked.filter((url) => url.includes('service-worker'))).toEqual([]);
});
