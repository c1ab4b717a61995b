import { expect } from '@playwright/test';
import { generateDocument, toPdf } from '../tools/generator';
import { invoice, print, samplePdf } from './documents';
import { test } from './app';

test.describe('on a short invoice', () => {
  test.beforeEach(async ({ app, browser }) => app.review(await print(browser, 'alder.pdf', invoice())));

  test('typed text is read by its kind, refused with a reason, or dropped', async ({ app, page }) => {
    await app.type('Due date', 'soon');
    await expect(page.getByRole('alert')).toContainText('“soon” is not a date');
    await page.keyboard.press('Escape');
    await expect(app.value('Due date')).toHaveValue('Apr 13, 2025');

    await app.value('Due date').fill('2 May 2025');
    await app.value('Total').click();
    await expect(app.value('Due date')).toHaveValue('May 2, 2025');

    await app.value('Total').fill('lots');
    await page.keyboard.press('Tab');
    await expect(app.notice()).toContainText('Total is unchanged');
    await expect(app.value('Total')).toHaveValue('120.00');

    await test.step('Tab selects a field’s text, and a click keeps its caret', async () => {
      await app.value('Issue date').click({ position: { x: 150, y: 10 } });
      await page.keyboard.type('!');
      await expect(app.value('Issue date')).toHaveValue('Mar 14, 2025!');
      await app.press('Escape', 'Shift+Tab');
      await page.keyboard.type('AJ-7');
      await expect(app.value('Invoice number')).toHaveValue('AJ-7');
      await app.press('Tab');
      await page.keyboard.type('15 March 2025\n');
      await expect(app.value('Issue date')).toHaveValue('Mar 15, 2025');
    });

    await test.step('words are taken from the page by keys alone', async () => {
      await app.value('Buyer name').focus();
      await app.press('Alt+P', 'ArrowDown');
      await expect(page.getByText(/^Marked: (3|Quay)$/)).toBeAttached();
      await app.press('Escape');
      await expect(app.value('Buyer name')).toBeFocused();
      await app.press('Alt+P', 'ArrowRight', 'Shift+ArrowRight', 'Enter');
      await expect(app.value('Buyer name')).toHaveValue('Cafe Ltd');
      await expect(app.value('Buyer name')).toBeFocused();
    });

    await page.getByRole('combobox', { name: 'Type' }).selectOption('Credit note');
    await expect(app.item('alder.pdf')).toContainText(/[-−]120\.00/);
    expect((await app.downloadedInvoice()).fields).toMatchObject({
      documentType: { value: 'credit-note' },
      dueDate: { value: '2025-05-02' },
    });
  });

  test('the checks run again, and what was read can be picked again', async ({ app, page }) => {
    const warnings = page.getByRole('list', { name: 'Warnings' });
    await test.step('the cursor stops at lines that fall short, with the warnings in view', async () => {
      await app.cell('lines.1.amount').click();
      await app.press('Alt+Delete');
      await app.value('IBAN').click();
      await app.confirm();
      await expect(app.balance()).toBeFocused();
      await expect(app.balance()).toContainText('20.00 too little');
      await expect(warnings).toBeInViewport({ ratio: 1 });
      await app.press('Enter');
      await expect(app.button('Approve')).toBeFocused();
      await app.button('Undo').click({ clickCount: 2 });
    });

    await app.value('Total').click();
    await expect(app.inspector()).toContainText('Verified 100.00 + 20.00 = 120.00');
    await app.type('Total', '125.00');
    await expect(warnings).toContainText('125.00');

    await app.value('Total').click();
    await page.keyboard.press('Alt+O');
    await expect(app.button('120.00')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(app.value('Total')).toHaveValue('120.00');
    await expect(warnings).not.toContainText('125.00');

    await test.step('a typed net is not called printed', async () => {
      await app.type('Net', '100');
      await expect(app.balance()).toContainText('Edited net 100');
    });

    await test.step('opposite signs are no match, except on a credit note', async () => {
      await app.type('Net', '-100');
      await expect(app.balance()).toContainText('The signs differ');
      await expect(warnings).toContainText('A sign may be misread');
      await page.getByRole('combobox', { name: 'Type' }).selectOption('Credit note');
      await expect(app.balance()).toContainText('but for a credit note’s sign');
      await app.type('Net', '-90');
      await app.type('Total', '-130');
      await expect(app.balance()).toContainText('10.00 apart');
    });

    await test.step('the bar brings the warnings back', async () => {
      await app.type('Total', '125.00');
      await app.value('IBAN').click();
      await expect(warnings).not.toBeInViewport();
      await page.getByTitle('Show the warnings').click();
      await expect(warnings).toBeInViewport({ ratio: 1 });
    });

    await test.step('the amount stays in view, and covers no selected cell', async () => {
      await app.button('All columns').click();
      await expect(app.cell('lines.0.amount')).toBeInViewport({ ratio: 0.9 });
      await app.cell('lines.0.amount').click();
      await app.press('ArrowLeft');
      const [net, amount] = await Promise.all(
        ['netAmount', 'amount'].map((field) => app.cell(`lines.0.${field}`).boundingBox()),
      );
      expect(net!.x + net!.width).toBeLessThan(amount!.x + 2);
    });
  });

  test('a value to check is found, confirmed and cleared', async ({ app }) => {
    await expect(app.item('alder.pdf')).toContainText('1 to check');
    await app.value('Total').click();
    await app.button('Next to check').click();
    await expect(app.value('IBAN')).toBeFocused();
    await expect(app.value('IBAN')).toHaveAccessibleDescription(/^To check .*check digits/);
    await app.button('Confirm').click();
    await expect(app.item('alder.pdf')).not.toContainText('1 to check');
    expect((await app.downloadedInvoice()).fields.iban?.status).toBe('confirmed');

    await app.value('IBAN').click();
    await app.button('Clear').click();
    await expect(app.value('IBAN')).toBeEmpty();
    expect((await app.downloadedInvoice()).fields).not.toHaveProperty('iban');
  });

  test('undo and redo show what they change, and keep the files that came since', async ({ app, page }) => {
    await app.type('Invoice number', 'ONE');
    await app.cell('lines.0.description').click();
    await app.button('Delete lines').click();
    await app.review(samplePdf());

    await app.button('Undo').click();
    await expect(app.notice()).toHaveText('Undid deleting line 1.');
    await expect(app.value('Line 1 description')).toHaveValue('Oak shelf');
    await page.keyboard.press('ControlOrMeta+Z');
    await expect(app.value('Invoice number')).toHaveValue('AJ-2041');
    await expect(app.value('Invoice number')).toBeFocused();
    await expect(app.button('Undo')).toBeDisabled();
    await expect(app.item('invoice.pdf')).toBeVisible();

    await page.keyboard.press('ControlOrMeta+Shift+Z');
    await expect(app.value('Invoice number')).toHaveValue('ONE');
    await app.button('Redo').click();
    await app.expectRows('Brass hook|4|5.00|20.00');

    await test.step('while typing, the shortcut undoes only the typing', async () => {
      await app.value('Seller name').press('x');
      await page.keyboard.press('ControlOrMeta+Z');
      await expect(app.value('Seller name')).toHaveValue('Alder Joinery Ltd');
      await expect(app.button('Redo')).toBeDisabled();
    });
  });
});

test('an invoice of 3,000 rows draws only the pages and rows near the view', async ({ app, page }) => {
  const document = generateDocument({ seed: 'long', language: 'en', rows: 3000, traps: [] });
  await app.review({ name: 'long.pdf', mimeType: 'application/pdf', buffer: Buffer.from(await toPdf([document])) });
  const grid = page.getByRole('grid', { name: 'Lines' });
  await expect(grid).toHaveAttribute('aria-rowcount', '3001');
  async function expectFewDrawn(): Promise<void> {
    expect(await grid.getByRole('row').count()).toBeLessThan(40);
    await expect.poll(() => page.locator('.surface').count()).toBeLessThan(5);
    expect(await page.locator('*').count()).toBeLessThan(5000);
  }
  await expectFewDrawn();

  await app.cell('lines.0.amount').click();
  await page.keyboard.press('Control+ArrowDown');
  await expect(app.value('Line 3000 amount')).toBeInViewport();
  await expect(app.place('lines.2999.amount')).toBeInViewport();
  await expect(page.getByAltText('Page 1', { exact: true })).toHaveCount(0);
  await app.place('lines.2999.description').click();
  await expect(app.value('Line 3000 description')).toBeFocused();

  await test.step('the wheel finds rows, and thousands of failing rows make a few warnings', async () => {
    await page.mouse.move(600, 680);
    await page.mouse.wheel(0, -28 * 1500);
    await expect(app.cell('lines.1497.amount')).toBeInViewport();
    await app.cell('lines.1497.amount').click();
    await page.keyboard.press('Control+Shift+ArrowUp');
    await app.paste('0.07');
    await expect(page.getByRole('list', { name: 'Warnings' })).toContainText(/\d,\d{3} more warnings/);
    await expectFewDrawn();
  });
});
