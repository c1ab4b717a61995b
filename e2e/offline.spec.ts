import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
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

async function scanIn(language: 'en' | 'de') {
  const document = generateDocument({ seed: 'offline', language, rows: 1 });
  const { bytes } = await toPicture(document, 0, { wear: 'scan' });
  const file = { name: `scan-${language}`, mimeType: 'image/jpeg', buffer: Buffer.from(bytes) };
  return { file, expected: { language, fields: { total: { value: document.fields.total, source: 'ocr' } } } };
}

const dataIn = (addresses: string[]): string[] =>
  [...new Set(addresses.flatMap((address) => /(\w+)\.traineddata/.exec(address)?.[1] ?? []))].sort();

async function storedData(page: Page): Promise<string[]> {
  const addresses = await page.evaluate(async () => {
    const all = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return all.flat().map(({ url }) => url);
  });
  return dataIn(addresses);
}

/** The addresses that are asked for from now on, and those that fail, but for the look for a new version. */
function watchRequests(page: Page): { asked: string[]; failed: string[] } {
  const [asked, failed]: [string[], string[]] = [[], []];
  page.context().on('request', (request) => asked.push(request.url()));
  page.context().on('requestfailed', (request) => {
    if (!request.url().endsWith('/service-worker.js')) failed.push(request.url());
  });
  return { asked, failed };
}

const language = (page: Page, name: string) => page.getByRole('checkbox', { name: new RegExp(`^${name} `) });

test('after one visit, scans are read with the server stopped, picked or not', async ({ app, page, host }) => {
  await untilReady(page);
  await expect(app.notice()).toHaveText('Tallyproof is ready to work offline.');
  const session = await page.context().newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  expect(host.missing).toEqual([]);
  expect(dataIn(host.asked)).toEqual(['eng']);
  host.stop();

  const { asked, failed } = watchRequests(page);
  await page.reload();
  await untilReady(page);
  for (const { file, expected } of [await scanIn('en'), await scanIn('de')]) {
    await app.review(file);
    expect(await app.downloadedInvoice()).toMatchObject(expected);
  }
  expect({ data: dataIn(asked), failed }).toEqual({ data: ['eng'], failed: [] });
});

test.describe('in a French browser', () => {
  test.use({ locale: 'fr-FR' });

  test('a language is fetched when it is picked, or later, and freed when it is not', async ({ app, page, host }) => {
    await expect(page.getByText('Scans in French get a second reading.')).toBeVisible();
    await untilReady(page);
    await app.button('Choose languages').click();
    await expect(page.getByRole('region', { name: 'Languages for scans' })).toBeFocused();
    await expect(language(page, 'French')).toHaveAccessibleName('French 0.7 MB, stored');
    await expect(language(page, 'German')).toHaveAccessibleName('German 1.3 MB');

    host.before = async (name) => (name.includes('traineddata') ? '<h1>Sign in to this network</h1>' : undefined);
    await language(page, 'German').check();
    await expect(page.getByText('German will be fetched when there is a connection.')).toBeVisible();
    await language(page, 'French').uncheck();
    await expect.poll(() => storedData(page)).toEqual([]);

    host.before = undefined;
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(language(page, 'German')).toHaveAccessibleName('German 1.3 MB, stored');
    expect(await storedData(page)).toEqual(['deu']);

    host.stop();
    const { asked, failed } = watchRequests(page);
    await page.reload();
    await untilReady(page);
    await expect(app.button('Choose languages')).toBeHidden();
    const { file, expected } = await scanIn('de');
    await app.review(file);
    expect(await app.downloadedInvoice()).toMatchObject(expected);
    expect({ data: dataIn(asked), failed }).toEqual({ data: ['deu'], failed: [] });
  });
});

test('with no language picked, a scan is read once', async ({ app, page }) => {
  await app.button('Settings').click();
  await language(page, 'English').uncheck();
  await expect(page.getByText('None is picked, so scans are read once.')).toBeVisible();
  await app.button('Inbox').click();
  await untilReady(page);
  const [{ asked }, { file, expected }] = [watchRequests(page), await scanIn('en')];
  await app.review(file);
  const invoice = await app.downloadedInvoice();
  expect(invoice).toMatchObject(expected);
  expect(invoice.fields.invoiceNumber?.status).not.toBe('verified');
  expect(asked.filter((address) => address.includes('/tesseract/'))).toEqual([]);
});

test('the languages that an earlier release stored with the app are not fetched again', async ({ page, host }) => {
  await page.goto('icon.svg');
  await page.evaluate(async (scope) => {
    const cache = await caches.open(`tallyproof ${scope} earlier`);
    for (const path of ['eng', 'fra'].map((name) => `${scope}vendor/tesseract/${name}.traineddata.gz`))
      await cache.put(`${path}?hash`, await fetch(path));
  }, host.url);
  host.asked.length = 0;
  await page.goto('./');
  await untilReady(page);
  expect(await storedData(page)).toEqual(['eng']);
  expect(dataIn(host.asked)).toEqual([]);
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
  expect(await cacheNames(page)).toHaveLength(2);
  expect(await storedData(page)).toEqual(['eng']);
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
