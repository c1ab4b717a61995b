import { expect } from '@playwright/test';
import { invoice, print } from './documents';
import { test } from './app';

test.beforeEach(async ({ app, browser }) => app.review(await print(browser, 'alder.pdf', invoice())));

test('only the fields are marked at first, and each layer is switched by itself', async ({ app, page }) => {
  const layers = { Fields: '[data-slot=total]', Blocks: '.block', Tables: '.table', Cells: '.cell' };
  await app.button('Layers').click();
  for (const name of Object.keys(layers)) {
    if (name !== 'Fields') await page.getByRole('checkbox', { name }).check();
    for (const [other, shapes] of Object.entries(layers))
      await expect(page.locator(shapes).first()).toBeAttached({ attached: other === name });
    if (name === 'Blocks') await expect(page.locator('.block', { hasText: 'Buyer' })).toBeAttached();
    await page.getByRole('checkbox', { name }).uncheck();
  }
});

test('selecting a value shows its place, on any page and at any zoom', async ({ app, page }) => {
  await app.value('IBAN').click();
  await expect(app.place('iban')).toBeInViewport({ ratio: 1 });
  await expect(app.place('iban')).toHaveAttribute('data-selected', 'true');
  await expect(page.getByAltText('Page 2')).toBeInViewport();

  await test.step('keys scroll the page from a field, which keeps the cursor', async () => {
    await app.press('PageUp');
    await expect(app.place('iban')).not.toBeInViewport();
    await app.press('PageDown');
    await expect(app.place('iban')).toBeInViewport();
    await expect(app.value('IBAN')).toBeFocused();
  });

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
  await expect(app.value('Payment date')).toHaveValue('Feb 21, 2025');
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

test('keys and the wheel zoom, and a drag or an arrow pans', async ({ app, page }) => {
  const view = page.getByRole('group', { name: 'Pages' });
  const number = async () => (await app.place('invoiceNumber').boundingBox())!;
  await app.value('Invoice number').click();
  const fitted = await number();
  await view.focus();
  await app.press('+', '+', '+');
  await expect.poll(async () => (await number()).width / fitted.width).toBeCloseTo(2, 1);

  const before = await number();
  await page.mouse.move(800, 400);
  await page.mouse.down();
  await page.mouse.move(770, 340, { steps: 3 });
  await page.mouse.up();
  const after = await number();
  expect([after.x - before.x, after.y - before.y]).toEqual([expect.closeTo(-30, 0), expect.closeTo(-60, 0)]);
  await view.press('ArrowDown');
  await expect.poll(async () => (await number()).y).toBeLessThan(after.y);

  await app.press('0');
  await expect(app.button('100%: fit the width')).toBeVisible();
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await number()).width / fitted.width).toBeGreaterThan(1.1);
});

test('thumbnails lead to pages, and mark those with values to check', async ({ app, page }) => {
  const [first, second] = [app.button('Go to page 1'), app.button('Go to page 2, which has values to check')];
  await expect(second.locator('img')).toBeVisible();
  await first.click();
  await expect(page.getByText('1 of 2', { exact: true })).toBeVisible();
  await expect(app.place('seller.name')).toBeInViewport();
  await app.press('ArrowDown');
  await expect(second).toHaveAttribute('aria-current', 'true');
  await expect(app.place('iban')).toBeInViewport();
  await app.button('Thumbnails').click();
  await expect(first).toBeHidden();
});

test('a rotated page still selects values and gives words', async ({ app, page }) => {
  await app.button('Go to page 1').click();
  await app.button('Rotate the page').click();
  const { width, height } = (await page.getByAltText('Page 1').boundingBox())!;
  expect(width / height).toBeCloseTo(Math.SQRT2, 1);
  await app.place('dueDate').click();
  await expect(app.value('Due date')).toBeFocused();
  await app.value('Buyer name').click();
  await app.press('Alt+P');
  await app.word('Ashby').click();
  await expect(app.value('Buyer name')).toHaveValue('Ashby');
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });

  test('a pinch zooms the page', async ({ app, context, page }) => {
    const session = await context.newCDPSession(page);
    const fingers = (apart: number) => [-1, 1].map((side) => ({ x: 640 + side * apart, y: 400 }));
    await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(50) });
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(100) });
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expect(app.button('200%: fit the width')).toBeVisible();
  });
});
