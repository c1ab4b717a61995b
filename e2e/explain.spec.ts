import { expect, test } from '@playwright/test';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bill } from './bills';
import { tallyproof } from './command';

test('--explain shows the page, and each candidate with its evidence, score, grounds and vetoes', async ({ page }) => {
  const folder = test.info().outputPath('files');
  const seller = '<img src=x onerror=alert(1)> Ltd';
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'bill.pdf'), (await bill(1, { seller, date: '03/04/2025' })).buffer);
  writeFileSync(join(folder, 'empty.pdf'), '');
  // The second run does not take the first one's pages for invoices.
  for (let run = 0; run < 2; run++)
    expect(tallyproof(['extract', folder, '--out', folder, '--explain']).stdout).toContain('Files: 2. Invoices: 1.');
  expect(readdirSync(folder).filter((name) => name.endsWith('.html'))).toEqual([
    'bill.pdf.explain.html',
    'empty.pdf.explain.html',
  ]);

  await page.goto(pathToFileURL(join(folder, 'bill.pdf.explain.html')).href);
  await expect(page.locator('img')).toHaveCount(1);
  await expect(page.locator('.word', { hasText: 'onerror=alert(1)>' })).toBeVisible();
  await expect(page.locator('.block[data-label=buyer]')).toBeVisible();
  const field = (name: string) => page.locator('article > details', { has: page.getByText(name, { exact: true }) });
  await field('total').locator('code').click();
  await expect(field('total').locator('summary').first()).toContainText('verified, 0.996: 10.00 + 2.00 = 12.00');
  await expect(field('total').getByRole('row').nth(1).getByRole('cell')).toHaveText([
    '12.00',
    /^[01]/,
    /^Beside “Total”.*kind: amount/,
    'characters: text-layer, role: caption',
    '',
  ]);
  await field('total').getByRole('link', { name: '12.00' }).first().click();
  await expect(page.locator('.place:target')).toBeVisible();
  await expect(field('issueDate').locator('summary').first()).toContainText('inferred (guess)');
  await page.getByLabel('words').uncheck();
  await expect(page.locator('.word').first()).toBeHidden();

  await page.goto(pathToFileURL(join(folder, 'empty.pdf.explain.html')).href);
  await expect(page.getByText('empty.pdf is empty.')).toBeVisible();
});
