import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Locator, Page } from 'playwright-core';
import sharp from 'sharp';
import { launchBrowser } from '../cli/browser';
import { serveFolder } from '../cli/server';
import { madeUpFiles } from './files';

// Retakes the guide's pictures from the built app. Look at them afterwards: each must still show what its text says.

const inCheckout = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const FOLDER = inCheckout('docs/guide/pictures');
const WINDOW = { width: 1280, height: 760 };
/** In milliseconds: long enough for a page's drawing to start, and afterwards for scrolling to end. */
const SETTLING = 1500;
/** A palette of this many colours keeps a picture small. */
const COLOURS = 128;

/** The window, or the box around some of its parts. */
async function take(page: Page, name: string, ...parts: Locator[]): Promise<void> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(SETTLING);
  await page.locator('.no-picture').first().waitFor({ state: 'hidden' });
  await page.waitForTimeout(SETTLING);
  await page.locator('.notice').waitFor({ state: 'hidden' });
  const boxes = (await Promise.all(parts.map((part) => part.boundingBox()))).filter((box) => box !== null);
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  const width = Math.max(...boxes.map((box) => box.x + box.width)) - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) - y;
  const picture = await page.screenshot(parts.length > 0 ? { clip: { x, y, width, height } } : {});
  await sharp(picture).png({ colours: COLOURS, dither: 0, effort: 10 }).toFile(`${FOLDER}/${name}.png`);
}

async function walkThrough(page: Page): Promise<void> {
  const button = (name: string | RegExp): Locator => page.getByRole('button', { name, exact: true });
  const open = (name: string): Promise<void> => page.locator('.opener', { hasText: name }).click();
  const section = (name: string): Locator =>
    page.locator('section', { has: page.getByRole('heading', { name, exact: true }) });

  await button('Sample PDF').waitFor();
  await page.getByText('Ready offline', { exact: true }).waitFor();
  await take(page, 'welcome');

  await button('Sample PDF').click();
  await page.getByRole('img', { name: 'Page 1' }).waitFor();
  await page.getByRole('textbox', { name: 'Total', exact: true }).click();
  await take(page, 'review');

  const [files, chooser] = [await madeUpFiles(), page.waitForEvent('filechooser')];
  await button('Add files').click();
  await (await chooser).setFiles(files);
  await page.locator('.queue-item[data-stage=read]').nth(files.length).waitFor();
  await take(page, 'inbox', page.locator('.queue > .bar'), page.locator('.queue-item').last());

  await open('packaging.jpg');
  await take(page, 'doubt');

  await open('timber-again.pdf');
  await take(page, 'duplicate', page.locator('.fields-panel > .bar'), page.locator('.field-section').first());
  await button('Discard this one').click();

  await open('february.pdf');
  await page.locator('.queue .document-list button').nth(1).click();
  await take(page, 'batch');

  await open('kilns.pdf');
  await button('Add a rule').click();
  await page.getByLabel('Field name').fill('Delivery note');
  await page.getByLabel('Captions').fill('Delivery note');
  await page.getByText(/by your rule/).waitFor();
  await button('Save rule').evaluate((element) => element.scrollIntoView({ block: 'center' }));
  await take(page, 'rule');
  await button('Cancel').click();

  await open('timber.pdf');
  await button('Edit table').click();
  await button(/^Column 1/).click();
  await take(page, 'table', page.getByRole('region', { name: 'Document' }));
  await page.keyboard.press('Escape');
  await button('Done').click();

  await button(/^Approve \d+ together$/).click();
  await button(/^Approve \d+ invoices$/).click();
  await page.locator('.notice').waitFor();
  await button('Export').click();
  const dialog = page.getByRole('dialog', { name: /^Export/ });
  await dialog.getByRole('radio', { name: 'Approved, not yet exported' }).check();
  await dialog.getByRole('radio', { name: 'Xero' }).check();
  await dialog
    .getByLabel(/^Account code/)
    .first()
    .fill('429');
  await dialog.getByLabel(/^Date order/).selectOption('day-first');
  for (const rate of ['5%', '20%']) await dialog.getByLabel(rate).fill(`${rate} (VAT on Expenses)`);
  await take(page, 'export', dialog);
  await page.keyboard.press('Escape');

  await page.getByText('Library', { exact: true }).click();
  await take(page, 'library');

  await page.getByText('Settings', { exact: true }).first().click();
  await take(page, 'languages', section('Languages for scans'));
  await section('Storage').scrollIntoViewIfNeeded();
  await take(page, 'settings', section('Backup'), section('Storage'));
}

mkdirSync(FOLDER, { recursive: true });
const [server, browser] = await Promise.all([serveFolder(inCheckout('dist'), 0), launchBrowser()]);
try {
  const page = await browser.newPage({ viewport: WINDOW, locale: 'en-GB', reducedMotion: 'reduce' });
  page.setDefaultTimeout(60_000);
  await page.goto(server.url);
  await walkThrough(page);
} finally {
  await browser.close();
  server.close();
}
