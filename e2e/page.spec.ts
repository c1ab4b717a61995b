import { expect } from '@playwright/test';
import { invoice, print } from './documents';
import { test } from './app';

test.beforeEach(async ({ app, browser }) => app.review(await print(browser, 'alder.pdf', invoice())));

test('each layer can be switched off by itself', async ({ page }) => {
  const layers = { Blocks: '.block', Tables: '.table', Cells: '.cell', Fields: '.place' };
  await expect(page.locator('.block', { hasText: 'Buyer' })).toBeVisible();
  for (const name of Object.keys(layers)) {
    await page.getByRole('checkbox', { name }).uncheck();
    for (const [other, shapes] of Object.entries(layers))
      await expect(page.locator(shapes).first()).toBeVisible({ visible: other !== name });
    await page.getByRole('checkbox', { name }).check();
  }
});

test('selecting a value shows its place, on any page and at any zoom', async ({ app, page }) => {
  await app.value('IBAN').click();
  await expect(app.place('iban')).toBeInViewport({ ratio: 1 });
  await expect(app.place('iban')).toHaveAttribute('data-selected', 'true');
  await expect(page.getByAltText('Page 2')).toBeInViewport();

  const before = (await app.place('iban').boundingBox())!;
  await app.button('Zoom in').click({ clickCount: 3 });
  await expect.poll(async () => (await app.place('iban').boundingBox())!.width / before.width).toBeCloseTo(2, 1);
  await app.cell('lines.1.amount').click();
  await expect(app.place('lines.1.amount')).toBeInViewport({ ratio: 1 });
});

test('clicking a place selects its value, and changes nothing', async ({ app }) => {
  await app.value('Total').click();
  await app.place('dueDate').click();
  await expect(app.value('Due date')).toBeFocused();
  await app.button('Show the lines').click();
  await app.place('lines.1.unitPrice').click();
  await expect(app.value('Line 2 unit price')).toBeFocused();
  await expect(app.inspector()).toContainText('4 × 5.00 = 20.00');
  await expect(app.button('Undo')).toBeDisabled();
});

test('a clicked word corrects the value, even a word that another value holds', async ({ app, page }) => {
  await app.value('Tax').click();
  await app.button('Take from page').click();
  await expect(page.getByText('Click a word or drag a box to set Tax')).toBeVisible();
  await app.word('Rowan').click();
  await expect(app.notice()).toContainText('Tax is unchanged');
  await app.word('80.00').click();
  await expect(app.value('Tax')).toHaveValue('80.00');
  await expect(page.getByText('Click a word')).toBeHidden();

  const { fields, lines } = await app.downloadedInvoice();
  expect(fields.taxTotal).toMatchObject({ value: '80.00', status: 'edited', page: 1 });
  expect(fields.taxTotal?.box?.[1]).toBeCloseTo(lines[0]!.amount!.box![1], 2);
});

test('a dragged box fills a field that was folded away', async ({ app, page }) => {
  await expect(app.value('Payment date')).toBeHidden();
  await page.getByRole('button', { name: 'fields of Payment' }).click();
  await app.value('Payment date').click();
  await page.keyboard.press('Alt+P');
  await app.word('February').scrollIntoViewIfNeeded();
  const [first, last] = [(await app.word('21').boundingBox())!, (await app.word('2025').last().boundingBox())!];
  await page.mouse.move(last.x + last.width + 2, last.y + last.height + 2);
  await page.mouse.down();
  await page.mouse.move(first.x - 2, first.y - 2, { steps: 4 });
  await page.mouse.up();
  await expect(app.value('Payment date')).toHaveValue('2025-02-21');
  await expect(app.place('paymentDate')).toBeVisible();
});

test('Escape ends taking from the page, and a click then selects again', async ({ app, page }) => {
  await app.value('Invoice number').click();
  await app.button('Take from page').click();
  await page.keyboard.press('Escape');
  await app.place('issueDate').click();
  await expect(app.value('Issue date')).toBeFocused();
  await expect(app.value('Invoice number')).toHaveValue('AJ-2041');
});
