import { fileURLToPath } from 'node:url';
import { expect } from '@playwright/test';
import { test, type App } from './app';
import { bill } from './bills';

const released = (name: string) => fileURLToPath(new URL(`released/${name}`, import.meta.url));

async function restore(app: App, name: string) {
  await app.button('Settings').click();
  const chooser = app.page.waitForEvent('filechooser');
  await app.button('Restore…').click();
  await (await chooser).setFiles(released(name));
}

test('a backup of version 1 opens whole, and what it had learned still works', async ({ app, page }) => {
  await restore(app, 'backup-1.zip');
  await expect(page.getByText('Restored 4 files')).toBeVisible();
  await expect(app.button('Remove Birch Cafe Ltd')).toBeVisible();

  await app.button('Inbox').click();
  await expect(app.item('broken.pdf')).toContainText('damaged');
  await app.open('rows.pdf');
  await app.expectRows(
    'Oak shelves|3|pcs|5.90|17.70',
    'Translation and proofreading|3|hrs|797.80|2,393.40',
    'Software licence, annual|5|h|92.00|460.00',
  );
  await app.open('bill-1.pdf');
  await expect(page.getByAltText('Page 1', { exact: true })).toBeVisible();
  expect((await app.downloadedInvoice()).fields).toMatchObject({
    'seller.name': { value: 'Alder & Sons Ltd', status: 'edited' },
    total: { value: '12.00', status: 'verified' },
  });

  await app.review(await bill(3));
  await expect(app.value('Seller name')).toHaveValue('Alder & Sons Ltd');
  await expect(app.value('Street')).toHaveValue('Mill Lane');

  await app.button('Library').click();
  await expect(page.getByRole('row').filter({ hasText: 'AJ-2002' })).toContainText('Approved');
});

test('an exported invoice of version 1 keeps its state, and what was confirmed and swapped', async ({ app, page }) => {
  await restore(app, 'backup-1-exported.zip');
  await expect(page.getByText('Restored 1 file')).toBeVisible();
  await app.button('Library').click();
  const row = page.getByRole('row').filter({ hasText: 'AJ-2005' });
  await expect(row).toContainText('Exported');
  await row.getByText('Birch Cafe Ltd').click();
  await expect(page.getByAltText('Page 1', { exact: true })).toBeVisible();
  expect((await app.downloadedInvoice()).fields).toMatchObject({
    issueDate: { value: '2025-04-03', status: 'confirmed' },
    'buyer.name': { value: 'Alder Joinery Ltd', status: 'edited' },
    total: { value: '60.00', status: 'verified' },
  });
});

test('a rules file of version 1 is imported', async ({ app, page }) => {
  await app.review(await bill(1));
  await app.button('Settings').click();
  const rules = page.getByRole('region', { name: 'Rules' });
  await rules.locator('input[type=file]').setInputFiles(released('rules-1.json'));
  await app.button('Inbox').click();
  await expect(app.value('Street')).toHaveValue('Mill Lane');
});
