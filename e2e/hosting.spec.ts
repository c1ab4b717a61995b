import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { App } from './app';
import { samplePdf, samplePhoto } from './documents';
import { DIST, test } from './host';

test('dist/ works under a sub-path of a plain host, and asks no other origin for anything', async ({
  app,
  page,
  context,
  host: { asked, missing },
}) => {
  const seen: string[] = [];
  context.on('request', (request) => seen.push(request.url()));
  await expect(app.button('Sample PDF')).toBeVisible();
  expect(asked.filter((url) => /worker|Workspace|vendor/.test(url))).toEqual([]);

  await app.button('Sample PDF').click();
  await app.untilRead('sample-invoice.pdf');
  await expect(page.getByAltText('Page 1')).toBeVisible();
  await app.review(samplePhoto());
  expect((await app.downloadedInvoice()).fields.total?.source).toBe('ocr');
  expect(missing).toEqual([]);
  // The watch on origins, which every test has, sees what the workers ask for too.
  expect(seen.filter((url) => url.includes('/vendor/'))).not.toEqual([]);
});

test('the licences of what ships open from the settings', async ({ app, page, context }) => {
  await app.button('Settings').click();
  const opened = context.waitForEvent('page');
  await page.getByRole('link', { name: 'Licences' }).click();
  const tab = await opened;
  await tab.waitForURL('**/licences.txt');
  const text = await tab.locator('body').textContent();
  // Of the page, of a worker alone, of a copied engine, of its data, and of what is compiled into it.
  for (const title of ['react-dom', 'postal-mime', 'libheif-js', '@tesseract.js-data/tur', 'leptonica,'])
    expect(text?.includes(`=\n${title} `), title).toBe(true);
  expect(text?.includes('GNU LESSER GENERAL PUBLIC LICENSE')).toBe(true);
});

test('a worker that cannot start is told of, and is not waited for', async ({ page, host }) => {
  host.before = async (name) =>
    name.startsWith('assets/reading-worker-') ? 'throw new Error("it is broken")' : undefined;
  const app = new App(page);
  await page.goto('./');
  await app.pick(samplePdf());
  await expect(page.getByRole('main')).toContainText(/set aside after two tries: .*it is broken/);
});

test('an engine that arrives cut short is told of, and is not waited for', async ({ page, host }) => {
  host.before = async (name) =>
    name.endsWith('opencv.wasm') ? (await readFile(join(DIST, name))).subarray(0, 100_000) : undefined;
  await page.goto('./');
  await new App(page).pick(samplePhoto());
  await expect(page.getByRole('main')).toContainText('a part of Tallyproof (OpenCV) did not load');
});
