import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { zipSync } from 'fflate';
import sharp from 'sharp';
import { eml } from '../src/testing/mail';
import { compoundFile, outlookMail } from '../src/testing/msg';
import { test, type App } from './app';
import { expectAccessible } from './axe';
import { bill } from './bills';
import { file, invoice, type TestFile } from './documents';

const names = (page: Page) => page.locator('.queue-item .opener > strong');
const billBytes = async (number: number): Promise<Buffer> => (await bill(number)).buffer;

async function choose(app: App, button: string, files: TestFile[] | string): Promise<void> {
  const chooser = app.page.waitForEvent('filechooser');
  await app.button(button).click();
  await (await chooser).setFiles(files);
}

async function photo(name: string, background: string, orientation = 1): Promise<TestFile> {
  const picture = sharp({ create: { width: 300, height: 200, channels: 3, background } });
  return file(
    name,
    await (name.endsWith('.png') ? picture.png() : picture.withMetadata({ orientation }).jpeg()).toBuffer(),
  );
}

test('mail and archives give way to the invoices in them', async ({ app, page }) => {
  const note = 'Invoice\nInvoice number: AJ-2001\nTotal: 12.00 GBP\nIt is attached.';
  const march = zipSync({
    'post/first.eml': eml('Your bill', note, { name: 'one.pdf', bytes: await billBytes(1) }),
    'second.msg': compoundFile(outlookMail('Bill', 'Attached.', { 'two.pdf': await billBytes(2) })),
    '__MACOSX/._second.msg': new Uint8Array(4),
  });
  await app.pick(
    file('march.zip', march),
    file('shop.eml', eml('Thank you', invoice().trim())),
    file('lunch.eml', eml('Lunch', 'At noon?')),
    file('host.eml', eml('Hosting', note.replace('AJ-2001', 'NH-7'), { name: 'three.pdf', bytes: await billBytes(1) })),
  );
  await app.untilRead('Hosting.html');
  await expect(names(page)).toHaveText([
    'one.pdf',
    'two.pdf',
    'Thank you.html',
    'lunch.eml',
    'three.pdf',
    'Hosting.html',
  ]);
  await expect(app.item('one.pdf')).toContainText(/12\.00 GBP.*From march\.zip › post › first\.eml/);
  await expect(app.item('two.pdf')).toContainText('24.00 GBP');
  await expect(app.item('Thank you.html')).toContainText('120.00 GBP');
  await expect(app.item('lunch.eml')).toContainText('is a mail with nothing to read');
});

test('a folder is picked or dropped whole', async ({ app, page }, { outputDir }) => {
  const files = { 'May/b10.pdf': 1, 'May/b9.pdf': 2, 'May/.git/c.pdf': 3, 'June/late/d.pdf': 4, 'June/Thumbs.db': 5 };
  for (const [path, number] of Object.entries(files)) {
    mkdirSync(dirname(join(outputDir, path)), { recursive: true });
    writeFileSync(join(outputDir, path), await billBytes(number));
  }
  await choose(app, 'Add a folder', join(outputDir, 'May'));
  await expect(names(page)).toHaveText(['b9.pdf', 'b10.pdf']);
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [join(outputDir, 'June')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await browser.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  await expect(names(page)).toHaveText(['b9.pdf', 'b10.pdf', 'd.pdf']);
  await expect(app.item('d.pdf')).toContainText('From June › late');

  await test.step('very many files are asked about first', async () => {
    const many = Array.from({ length: 1001 }, (_, at) => file(`${at}.pdf`, new Uint8Array()));
    await app.transfer('drop', page.getByRole('main'), ...many);
    await page.getByRole('dialog', { name: 'Read all 1,001 files?' }).getByRole('button', { name: 'Cancel' }).click();
    await expect(names(page)).toHaveCount(3);
  });
});

test('photos are put in order and joined, and stay if that fails', async ({ app, page }) => {
  await app.pick(await photo('front.jpg', '#fdd', 6));
  await app.button('More ways to add').click();
  await app.button('Join photos').click();
  await choose(app, 'Add pictures', [
    await photo('back.png', '#ddf'),
    file('torn.jpg', Buffer.from('ffd8ff00', 'hex')),
  ]);
  await page.getByRole('dialog').getByRole('button', { name: 'front.jpg' }).click();
  await app.button('Join and read').click();
  await expect(page.getByRole('alert')).toContainText(
    'torn.jpg is a damaged or incomplete picture. Nothing was changed.',
  );
  await expect(names(page)).toHaveText(['front.jpg']);
  await app.button('Leave out: torn.jpg').click();
  await app.button('Move earlier: front.jpg').click();
  await expect(page.getByRole('list', { name: 'Pages' }).getByRole('listitem')).toHaveText([
    '1. front.jpg',
    '2. back.png',
  ]);
  await expectAccessible(page, 'dialog[open]');
  await app.button('Join and read').click();
  await expect(names(page)).toHaveText(['front (joined).pdf']);
  await app.untilRead('front (joined).pdf');
  const shape = (number: number) =>
    page.getByAltText(`Page ${number}`, { exact: true }).evaluate(async (picture: HTMLImageElement) => {
      await picture.decode();
      return picture.naturalWidth > picture.naturalHeight ? 'wide' : 'tall';
    });
  expect([await shape(1), await shape(2)]).toEqual(['tall', 'wide']);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('each page from the camera is stored as it is taken', async ({ app, page }) => {
    await expect(page.locator('input[capture="environment"]')).toHaveCount(1);
    await choose(app, 'Take photos', [await photo('image.jpg', 'white')]);
    await choose(app, 'Take the next page', [await photo('image.jpg', 'ivory')]);
    await expect(page.getByText('2 pictures, in this order')).toBeVisible();
    await page.reload();
    await expect(names(page)).toHaveText([/^Photo 20.*\.jpg$/, /^Photo 20.*\.jpg$/]);
  });
});

/** No test can work the browser's own picker. The folder is a real one, in the site's private file system. */
function offerFolder(): void {
  const folder = async () => (await navigator.storage.getDirectory()).getDirectoryHandle('Scans', { create: true });
  Object.assign(window, { showDirectoryPicker: folder });
  Object.assign(FileSystemHandle.prototype, {
    queryPermission: async () => localStorage.permission ?? 'granted',
    requestPermission: async () => (localStorage.permission = 'granted'),
  });
}

async function scan(page: Page, number: number): Promise<void> {
  await page.evaluate(
    async ({ name, bytes }) => {
      const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('Scans', { create: true });
      const writer = await (await folder.getFileHandle(name, { create: true })).createWritable();
      await writer.write(new Uint8Array(bytes));
      await writer.close();
    },
    { name: `scan-${number}.pdf`, bytes: [...(await billBytes(number))] },
  );
}

test('a watched folder gives each new file once, in two tabs and after a restart', async ({ app, page, context }) => {
  await context.addInitScript(offerFolder);
  await page.reload();
  await scan(page, 1);
  await app.button('Settings').click();
  await app.button('Watch a folder…').click();
  await app.button('Only new files').click();
  await expect(page.getByText('Watching Scans')).toBeVisible();
  const other = await context.newPage();
  await other.goto('./');
  await scan(page, 2);
  await expect(names(other)).toHaveText(['scan-2.pdf']);

  await other.close();
  await page.evaluate(() => (localStorage.permission = 'prompt'));
  await page.reload();
  await scan(page, 3);
  await app.button('Go on watching').click();
  await app.untilRead('scan-3.pdf');
  await expect(names(page)).toHaveText(['scan-2.pdf', 'scan-3.pdf']);
  await expect(app.item('scan-3.pdf')).toContainText('From Scans');
});

test('the settings say where no folder can be watched', async ({ app, page }) => {
  await page.evaluate(() => Object.assign(window, { showDirectoryPicker: undefined }));
  await app.button('Settings').click();
  await expect(page.getByText('This browser cannot watch a folder.')).toBeVisible();
  await page.goto('./#private');
  await expect(page.getByText('Drop or paste')).toBeVisible();
  await app.button('Settings').click();
  await expect(page.getByText('A private tab watches no folder')).toBeVisible();
});
