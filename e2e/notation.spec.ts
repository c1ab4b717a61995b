import { expect } from '@playwright/test';
import { test } from './app';
import { bill } from './bills';

test.use({ locale: 'de-DE' });

test('dates and amounts are shown and typed in the user’s locale, and stored plain', async ({ app, page }) => {
  await app.review(await bill(150));
  await expect(app.value('Issue date')).toHaveValue('14.03.2025');
  await expect(app.value('Total')).toHaveValue('1.800,00');
  await app.value('Total').click();
  await expect(app.inspector()).toContainText('1.500,00 + 300,00 = 1.800,00');

  await app.value('Due date').fill('13.4.');
  await expect(page.getByText('13 April 2025')).toBeVisible();
  await app.press('Enter');
  await expect(app.value('Due date')).toHaveValue('13.04.2025');
  await app.type('Net', '1500,5 €');
  await expect(app.value('Net')).toHaveValue('1.500,50');

  await test.step('what the user and the page would read differently is asked', async () => {
    await app.type('Total', '1.801');
    await expect(page.getByRole('dialog').getByRole('button')).toContainText(['Cancel', '1801', '1,801']);
    await app.press('Escape');
    await expect(app.value('Total')).toHaveValue('1.801');
    await expect(app.value('Total')).toBeFocused();
    await app.press('Tab', '2');
    await expect(app.value('Total')).toHaveValue('1,801');

    await app.button('Add line').click();
    await app.typeInCell('lines.0.amount', '1.801');
    await app.button('Cancel').click();
    await expect(app.value('Line 1 amount')).toHaveValue('1.801');
    await app.press('Escape');
    await app.type('Total', '1.801');
    await expect(app.button('1801 (whole)')).toBeFocused();
    await app.press('Enter');
    await expect(app.value('Total')).toHaveValue('1.801,00');
  });

  expect((await app.downloadedInvoice()).fields).toMatchObject({
    dueDate: { value: '2025-04-13' },
    subtotal: { value: '1500.5' },
    total: { value: '1801' },
  });

  await test.step('the library follows the browser, or else the setting', async () => {
    const row = page.locator('[data-index="0"]');
    await app.button('Library').click();
    await expect(row).toContainText(/14\.03\.2025.*13\.04\.2025.*1\.801,00/);
    await app.button('Settings').click();
    await page.getByRole('combobox', { name: 'Dates and numbers' }).selectOption('en-US');
    await app.button('Library').click();
    await expect(row).toContainText(/Mar 14, 2025.*Apr 13, 2025.*1,801\.00/);
  });
});

test.describe('in the United States', () => {
  test.use({ locale: 'en-US' });

  test('Enter takes a typed date as the invoice writes dates', async ({ app, page }) => {
    await app.review(await bill(1, { date: '14/03/2025' }));
    await app.type('Due date', '6/9/2025');
    await expect(page.getByRole('dialog')).toContainText('As this invoice writes dates, it is 6 September 2025.');
    await app.press('Enter');
    await expect(app.value('Due date')).toHaveValue('Sep 6, 2025');
  });
});
