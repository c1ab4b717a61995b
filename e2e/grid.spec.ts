import { expect, type Page } from '@playwright/test';
import { invoice, print } from './documents';
import { test } from './app';

const [SHELF, HOOK] = ['Oak shelf|2|40.00|80.00', 'Brass hook|4|5.00|20.00'];

async function press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key);
}

test.beforeEach(async ({ app, browser }) => app.review(await print(browser, 'alder.pdf', invoice())));

test('the keys move through the grid and edit it as in a spreadsheet', async ({ app, page }) => {
  await app.cell('lines.0.description').click();
  for (const [key, cell] of [
    ['ArrowRight', 'Line 1 quantity'],
    ['ArrowDown', 'Line 2 quantity'],
    ['PageUp', 'Line 1 quantity'],
    ['End', 'Line 1 amount'],
    ['Tab', 'Line 2 description'],
    ['Shift+Tab', 'Line 1 amount'],
    ['PageDown', 'Line 2 amount'],
    ['Home', 'Line 2 description'],
    ['Control+End', 'Line 2 amount'],
    ['Control+Home', 'Line 1 description'],
  ] as const) {
    await press(page, key);
    await expect(app.value(cell)).toBeFocused();
  }

  await test.step('typing replaces, F2 and Enter edit, and Escape drops', async () => {
    await page.keyboard.type('Ash shelf');
    await press(page, 'ArrowRight', '3', 'Enter', '9', 'Escape', 'ArrowLeft', 'F2', 's', 'Home', '4', 'Space', 'Tab');
    await press(page, 'Enter', '0', 'Enter');
    await app.expectRows('Ash shelf|3|40.00|80.00', '4 Brass hooks|40|5.00|20.00');
    await expect(page.getByRole('list', { name: 'Warnings' })).toContainText('Line 1 does not add up');
  });

  await test.step('opening a value changes nothing, and the same digit may be typed over it', async () => {
    await press(page, 'ArrowUp', 'End', 'Enter', 'Enter');
    await expect(app.cell('lines.0.amount')).toHaveAttribute('data-status', 'check');
    await press(page, 'Home', 'ArrowRight', 'ArrowUp', '3', 'Enter');
    await expect(app.value('Line 2 quantity')).toBeFocused();
  });

  await test.step('text that is no number stays in its cell, with the reason', async () => {
    await page.keyboard.type('many\n');
    await expect(page.getByRole('alert')).toContainText('“many” is not one number');
    await press(page, 'Escape');
    await expect(app.value('Line 2 quantity')).toHaveValue('40');
  });

  await test.step('a range is cleared or confirmed in one step', async () => {
    await press(page, 'Shift+ArrowUp', 'Shift+ArrowRight', 'Delete');
    await app.expectRows('Ash shelf|||80.00', '4 Brass hooks|||20.00');
    await press(page, 'ControlOrMeta+Z', 'ControlOrMeta+A', 'Enter');
    await app.expectRows('Ash shelf|3|40.00|80.00', '4 Brass hooks|40|5.00|20.00');
    await expect(page.locator('[data-cell^=lines][data-status=edited]')).toHaveCount(8);
  });

  await test.step('after Escape, Tab leaves the grid', async () => {
    await press(page, 'Escape', 'Tab');
    await expect(page.getByRole('grid', { name: 'Lines' }).locator(':focus')).toHaveCount(0);
  });
});

test('blocks are copied and pasted', async ({ app, page }) => {
  await app.cell('lines.1.description').click();
  await app.paste('Brass hook\t4\t5\t20\r\n"Wax,\r\n""clear"""\ttwo\t1.50\t3.00\r\n=1+1\t1\t2.00\t2.00\r\n');
  await app.expectRows(SHELF, HOOK, 'Wax, "clear"||1.50|3.00', '=1+1|1|2.00|2.00');
  await expect(page.getByRole('alert')).toContainText('Line 3 quantity: “two” is not a number.');
  await expect(app.cell('lines.1.amount')).not.toHaveAttribute('data-status', 'edited');

  await app.cell('lines.2.description').hover();
  await page.mouse.down();
  await app.cell('lines.3.quantity').hover();
  await page.mouse.up();
  await press(page, 'ControlOrMeta+C');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`Wax, "clear"\t\n'=1+1\t1`);

  await press(page, 'ControlOrMeta+Z');
  await app.expectRows(SHELF, HOOK);
  await expect(app.button('Undo')).toBeDisabled();

  await test.step('a block that is too wide changes nothing, and one value fills a range', async () => {
    await app.cell('lines.0.unitPrice').click();
    await app.paste('1\t2\t3');
    await expect(app.notice()).toContainText('Nothing was pasted');
    await app.cell('lines.1.unitPrice').click({ modifiers: ['Shift'] });
    await app.paste('7.00\r\n');
    await app.expectRows('Oak shelf|2|7.00|80.00', 'Brass hook|4|7.00|20.00');
  });

  await test.step('a cut moves cells', async () => {
    await press(page, 'ControlOrMeta+X', 'ArrowLeft', 'ControlOrMeta+V');
    await app.expectRows('Oak shelf|7.00||80.00', 'Brass hook|7.00||20.00');
  });
});

test('rows are added, merged, split and deleted, in both grids', async ({ app, page }) => {
  await app.cell('lines.0.amount').click();
  await app.button('Add line').click();
  await page.keyboard.type('with wax');
  await press(page, 'ArrowUp', 'Alt+M');
  await app.expectRows('Oak shelf with wax|2|40.00|80.00', HOOK);

  await app.button('Split line').click();
  await press(page, 'ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Enter');
  await app.expectRows('Oak shelf with|2|40.00|80.00', 'wax|||', HOOK);
  await press(page, 'Alt+Delete');
  await page.getByRole('grid', { name: 'Lines' }).getByRole('rowheader', { name: '1' }).click();
  await press(page, 'Shift+ArrowDown');
  await app.button('Merge lines').click();
  await app.expectRows('Oak shelf with Brass hook|||100.00');

  await app.button('All columns').click();
  await expect(page.getByRole('grid', { name: 'Lines' }).getByRole('gridcell')).toHaveCount(11);
  await app.typeInCell('lines.0.code', 'W-1');

  await app.button('Add rate').click();
  await press(page, '5', 'Tab', '4', '0', 'Tab', '2', 'Alt+A', '7', 'Enter');
  await app.button('Delete tax rows').click();
  const { lines, taxes } = await app.downloadedInvoice();
  expect(lines).toMatchObject([{ code: { value: 'W-1' }, amount: { value: '100.00', status: 'edited' } }]);
  expect(taxes.at(-1)).toMatchObject({ rate: { value: '5' }, base: { value: '40' }, amount: { value: '2' } });
});
