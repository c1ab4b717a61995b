import { expect } from '@playwright/test';
import { test } from './app';
import { expectAccessible } from './axe';
import { bill } from './bills';

test('finds, charts, approves and deletes invoices in the library', async ({ app, page }) => {
  await app.pick(
    await bill(1),
    await bill(2, { date: '20 April 2025' }),
    await bill(3, { seller: 'Cedar Paper Ltd', date: '21 April 2025' }),
    await bill(4, { seller: 'Cedar Paper Ltd', date: '22 May 2025', currency: 'EUR' }),
  );
  await app.button('Library').click();
  const table = page.getByRole('table', { name: 'Invoices' });
  const expectListed = (...numbers: number[]) =>
    expect(table.locator('[role=cell].number')).toHaveText(numbers.map((number) => `AJ-200${number}`));
  await expectListed(4, 3, 2, 1);

  await test.step('charts keep currencies apart', async () => {
    const currencies = page.getByRole('group', { name: 'Currency of the charts' }).getByRole('button');
    await expect(currencies).toHaveText(['72.00 GBP 3 invoices', '48.00 EUR 1 invoice']);
    await expect(page.getByRole('list', { name: 'Tax by rate' })).toHaveText('20% 12.00');
    await app.button('Table of spend by month').click();
    await expect(page.getByRole('table', { name: 'Spend by month' }).getByRole('cell')).toHaveText([
      ...['1', '12.00', '2', '60.00'],
      '72.00',
    ]);
    await expectAccessible(page);
  });

  await test.step('sort, filters and search', async () => {
    await table.getByRole('button', { name: 'Number' }).click();
    await expectListed(1, 2, 3, 4);
    await page.getByLabel('Supplier', { exact: true }).selectOption({ label: 'Cedar Paper Ltd' });
    await expectListed(3, 4);
    await page.getByLabel('To date').fill('2025-04-30');
    await expectListed(3);
    await app.button('Clear').click();
    await page.getByLabel('Lowest total').fill('24,00');
    await expectListed(2, 3, 4);
    await page.getByRole('searchbox').fill('quay alder');
    await expectListed(2);
    await app.button('Clear').click();
  });

  await test.step('a correction is found', async () => {
    await table.getByRole('button', { name: 'Alder Joinery Ltd' }).first().click();
    await app.type('Invoice number', 'ZQ-77');
    await app.button('Library').click();
    await page.getByRole('searchbox').fill('zq77');
    await expect(table.locator('[role=cell].number')).toHaveText(['ZQ-77']);
    await app.press('ArrowDown');
    await expect(table.getByRole('button', { name: 'Alder Joinery Ltd' })).toBeFocused();
  });

  await test.step('keys lead from a search to its invoice, whose warning stays marked once it is approved', async () => {
    await app.press('/');
    await page.keyboard.type('2002\n');
    await expect(table.getByRole('row', { name: 'AJ-2002' }).getByRole('button')).toBeFocused();
    await app.press('Enter');
    await app.type('Due date', '1 January 2025');
    await app.button('Approve').click();
    await app.button('Approve anyway').click();
    await app.button('Library').click();
    await expect(table.getByRole('cell', { name: 'Approved 1 warning' })).toBeVisible();
    await app.button('Clear').click();
  });

  await test.step('a selection is approved in one step that can be undone, and deleted', async () => {
    await page.getByLabel('Select Cedar Paper Ltd AJ-2003').check();
    await page.getByLabel('Select Cedar Paper Ltd AJ-2004').check();
    await app.button('Approve').click();
    await expect(app.button('Approved 3')).toBeVisible();
    await app.button('Inbox').click();
    await app.button('Undo').click();
    await expect(app.value('Invoice number')).toHaveValue('AJ-2003');
    await expect(app.item('bill-4.pdf')).toContainText('Nothing to check');
    await expect(app.item('bill-2.pdf')).toContainText('Approved');
    await app.button('Redo').click();
    await app.button('Library').click();
    await app.button('Approved 3').click();
    await page.getByLabel('Supplier', { exact: true }).selectOption({ label: 'Cedar Paper Ltd' });
    await expectListed(3, 4);
    await page.getByLabel('Select all that match').check();
    await app.button('Delete').click();
    await app.button('Delete 2 invoices').click();
    await expect(page.getByText('2 invoices deleted.')).toBeVisible();
    await app.button('Clear').click();
    await expect(app.button('All 2')).toBeVisible();
  });

  await test.step('a long total is shown whole, and a window that narrows keeps the list', async () => {
    await table.getByRole('button', { name: 'Alder Joinery Ltd' }).first().click();
    await app.type('Total', '123456789012');
    await app.button('Library').click();
    const total = table.getByRole('cell', { name: '123,456,789,012.00 GBP' });
    expect(await total.evaluate((cell) => cell.scrollWidth - cell.clientWidth)).toBe(0);
    await page.setViewportSize({ width: 390, height: 800 });
    await expect(app.button('Charts')).toHaveAttribute('aria-pressed', 'false');
    await expect(total).toBeInViewport({ ratio: 1 });
  });
});

test('a sale is no spend, also where its company is added afterwards', async ({ app, page }) => {
  await app.pick(await bill(1), await bill(2, { seller: 'Cedar Paper Ltd' }));
  await app.untilAllRead(2);
  await app.button('Settings').click();
  await app.button('Add a company').click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Cedar Paper Ltd');
  await app.press('Enter');
  await app.button('Library').click();
  await expect(page.getByRole('group', { name: 'Currency of the charts' })).toHaveText('12.00 GBP 1 invoice');
  await app.button('1 sale of your own').click();
  await expect(page.getByRole('table', { name: 'Invoices' }).locator('[role=cell].number')).toHaveText(['AJ-2002']);
});
