import { buffer } from 'node:stream/consumers';
import { expect, type Page } from '@playwright/test';
import PDFDocument from 'pdfkit';
import sharp from 'sharp';
import { claimedTiff } from '../src/testing/tiffs';
import { WEB_PAGES } from '../src/testing/web-pages';
import { test } from './app';
import { expectAccessible } from './axe';
import { bill } from './bills';
import { file, type TestFile } from './documents';

/** White, stored 192 by 128 with a red square at its top left, and marked to be turned clockwise. */
const HEIC = Buffer.from(
  'AAAAHGZ0eXBoZWljAAAAAG1pZjFoZWljbWlhZgAAAaBtZXRhAAAAAAAAACFoZGxyAAAAAAAAAABwaWN0AAAAAAAAAAAAAAAAAAAAADRpbG9jAAAAAERAAAIAAQAAAAABxAABAAAAAAAAAD8AAgAAAAACAwABAAAAAAAAACQAAAA4aWluZgAAAAAAAgAAABVpbmZlAgAAAAABAABodmMxAAAAABVpbmZlAgAAAQACAABFeGlmAAAAAA5waXRtAAAAAAABAAAA32lwcnAAAAC/aXBjbwAAAHdodmNDAQNwAAAAkAAAAAAAHvAA/P34+AAADwNgAAEAGEABDAH//wNwAAADAJAAAAMAAAMAHroCQGEAAQAqQgEBA3AAAAMAkAAAAwAAAwAeoBggIFlupJKa5uAhoMCAAAAMgAAAAwCEYgABAAdEAcFysGJAAAAAE2NvbHJuY2x4AAEADQAGgAAAABRpc3BlAAAAAAAAAMAAAACAAAAAEHBpeGkAAAAAAwgICAAAAAlpcm90AwAAABhpcG1hAAAAAAAAAAEAAQWBAgMEhQAAABppcmVmAAAAAAAAAA5jZHNjAAIAAQABAAAAa21kYXQAAAA7KAGvGUaC93yFN//4oYf+a1r/r8FeK1rus/bdL160/f9nC0acFgbErX11bx+JH3jg+K/ljVXQd5CAhCwAAAAGRXhpZgAATU0AKgAAAAgAAQESAAMAAAABAAYAAAAAAAA=',
  'base64',
);

/** A page's picture as the review got it: its size, and the colour near its top right. */
const pictureOf = (page: Page, number = 1) =>
  page.getByAltText(`Page ${number}`, { exact: true }).evaluate(async (image: HTMLImageElement) => {
    await image.decode();
    const { naturalWidth: width, naturalHeight: height } = image;
    const context = new OffscreenCanvas(width, height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const [red, green] = context.getImageData(0.8 * width, 0.1 * height, 1, 1).data;
    return { width, height, isRed: red! > 200 && green! < 60 };
  });

test('a web page is read and shown, and nothing in it runs or loads', async ({ app, page, baseURL }) => {
  // Any request with a query fails the test.
  const lure = `${baseURL}lure?from=page`;
  const html = `<meta charset="iso-8859-1"><link rel="stylesheet" href="${lure}"><style>@import "${lure}";</style>
    <script>fetch("${lure}")</script><img src="${lure}" onerror="fetch('${lure}')"><iframe src="${lure}"></iframe>
    ${WEB_PAGES['flex rows and a grid']}`;
  await app.review(file('order.pdf', Buffer.from(html, 'latin1')));
  await expect(app.value('Seller name')).toHaveValue('Müller Joinery Ltd');
  const { fields, lines } = await app.downloadedInvoice();
  expect(fields.total).toMatchObject({ value: '120.00', status: 'verified', source: 'text', page: 1 });
  expect(lines).toHaveLength(2);

  await app.value('Total').click();
  const shot = await app.place('total').screenshot({ style: '.surface { opacity: 0 }' });
  expect((await sharp(shot).stats()).channels[1]!.min, 'ink under the total').toBeLessThan(100);
  await expect(page.locator('iframe')).toHaveCount(0);
});

test('a HEIC photo is shown upright, and a fax with all its pages in proportion', async ({ app, page }) => {
  await app.review(file('photo.heic', HEIC));
  expect(await pictureOf(page)).toEqual({ width: 128, height: 192, isRed: true });

  const sheets = sharp({ create: { width: 400, height: 600, pageHeight: 300, channels: 3, background: 'white' } });
  const fax = sheets.toColourspace('b-w').tiff({ compression: 'ccittfax4', bitdepth: 1, xres: 8, yres: 4 });
  await app.review(file('fax.tif', await fax.toBuffer()));
  await expect.poll(() => pictureOf(page)).toMatchObject({ width: 400, height: 600 });
  await expect(page.getByRole('main')).toContainText(/of 2|1–2/);
});

test('files past a limit, or cut off, are refused with the cause', async ({ app }) => {
  const vast = Buffer.from(HEIC);
  const size = vast.indexOf('ispe') + 8;
  for (const at of [size, size + 4]) vast.writeUInt32BE(13_000, at);
  const refusals: [TestFile, string][] = [
    [file('vast.heic', vast), 'is too large: it has 169 megapixels'],
    [file('cut.heic', HEIC.subarray(0, 120)), 'is a damaged or incomplete HEIC'],
    [
      file('long.tif', claimedTiff(Array<Record<number, number>>(1001).fill({}))),
      'is too large: it has over 1,000 pages',
    ],
    [file('deep.html', Buffer.from('<div>'.repeat(5000))), 'is too large: it has over 400 levels'],
    [file('deep.xml', Buffer.from('<Invoice>'.repeat(5000))), 'is too large: it has over 400 levels'],
  ];
  await app.pick(...refusals.map(([refused]) => refused));
  for (const [{ name }, cause] of refusals) await expect(app.item(name)).toContainText(`${name} ${cause}`);
});

test('a locked PDF asks for its password while the queue goes on', async ({ app, page }) => {
  const pdf = new PDFDocument({ userPassword: 'Schlüssel 7', pdfVersion: '1.7ext3' });
  pdf.text(
    'Invoice\n\nInvoice number: AJ-77\nInvoice date: 14 March 2025\n\nSubtotal: 10.00\nVAT 20%: 2.00\nTotal: 12.00 GBP',
  );
  pdf.end();
  await app.pick(file('locked.pdf', await buffer(pdf)), await bill(1));
  await app.untilRead('bill-1.pdf');
  await app.open('locked.pdf');
  await expect(page.getByRole('heading', { name: 'locked.pdf is locked with a password.' })).toBeVisible();
  await expectAccessible(page, 'main');

  const password = page.getByLabel('Password', { exact: true });
  await password.fill('guess');
  await password.press('Enter');
  await expect(page.getByRole('heading', { name: 'locked.pdf is locked, and the password is wrong.' })).toBeVisible();
  await expect(password).toBeFocused();
  await page.keyboard.type('Schlüssel 7\n');
  await expect(app.value('Total')).toHaveValue('12.00');

  await page.reload();
  await app.open('locked.pdf');
  expect((await pictureOf(page)).width).toBeGreaterThan(500);
});
