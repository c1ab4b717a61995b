import { expect } from '@playwright/test';
import { invoice, print } from './documents';
import { test } from './app';

const [SHELF, HOOK] = ['Oak shelf|2|40.00|80.00', 'Brass hook|4|5.00|20.00'];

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
    await app.press(key);
    await expect(app.value(cell)).toBeFocused();
  }

  await test.step('a number that is partly out of view is not shown until it is reached', async () => {
    await app.button('All columns').click();
    const price = app.cell('lines.1.unitPrice');
    await page.setViewportSize({ width: 900, height: 768 });
    await price.evaluate((cell) => {
      const [own, pinned] = [cell, cell.parentElement!.lastElementChild!].map((one) => one.getBoundingClientRect());
      cell.closest('.grid-scroller')!.scrollBy(own!.right - pinned!.left - 32, 0);
    });
    await expect(price.locator('.cell-text')).toHaveCSS('opacity', '0');
    await price.click({ position: { x: 5, y: 10 } });
    await expect(app.value('Line 2 unit price')).toHaveCSS('opacity', '1');
    await page.setViewportSize({ width: 1366, height: 768 });
    await app.button('All columns').click();
    await app.cell('lines.0.description').click();
  });

  await test.step('typing replaces, F2 and Enter edit, and Escape drops', async () => {
    await page.keyboard.type('Ash shelf');
    await app.press('ArrowRight', '3', 'Enter', '9', 'Escape', 'ArrowLeft', 'F2', 's', 'Home', '4', 'Space', 'Tab');
    await app.press('Enter', '0', 'Enter');
    await app.expectRows('Ash shelf|3|40.00|80.00', '4 Brass hooks|40|5.00|20.00');
    await expect(page.getByRole('list', { name: 'Warnings' })).toContainText('Line 1 does not add up');
  });

  await test.step('opening a value changes nothing, and the same digit may be typed over it', async () => {
    await app.press('ArrowUp', 'End', 'F2', 'ArrowDown');
    await expect(app.cell('lines.0.amount')).toHaveAttribute('data-status', 'check');
    await app.press('Home', 'ArrowRight', 'ArrowUp', '3', 'Enter');
    await expect(app.value('Line 2 quantity')).toBeFocused();
  });

  await test.step('text that is no number stays in its cell, with the reason', async () => {
    await page.keyboard.type('many\n');
    await expect(page.getByRole('alert')).toContainText('“many” is not one number');
    await app.press('Escape');
    await expect(app.value('Line 2 quantity')).toHaveValue('40');
  });

  await test.step('a range is cleared or confirmed in one step', async () => {
    await app.press('Shift+ArrowUp', 'Shift+ArrowRight', 'Delete');
    await app.expectRows('Ash shelf|||80.00', '4 Brass hooks|||20.00');
    await app.press('ControlOrMeta+Z', 'ControlOrMeta+A', 'Enter');
    await app.expectRows('Ash shelf|3|40.00|80.00', '4 Brass hooks|40|5.00|20.00');
    for (const status of ['edited', 'confirmed'])
      await expect(page.locator(`[data-cell^=lines][data-status=${status}]`)).toHaveCount(4);
  });

  await test.step('after Escape, Tab leaves the grid', async () => {
    await app.press('Escape', 'Tab');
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
  await app.press('ControlOrMeta+C');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(`Wax, "clear"\t\n'=1+1\t1`);

  await app.press('ControlOrMeta+Z');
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
    await app.press('ControlOrMeta+X', 'ArrowLeft', 'ControlOrMeta+V');
    await app.expectRows('Oak shelf|7.00||80.00', 'Brass hook|7.00||20.00');
  });
});

test('rows are added, merged, split and deleted, in both grids', async ({ app, page }) => {
  await app.cell('lines.0.amount').click();
  await app.button('Add line').click();
  await page.keyboard.type('with wax');
  await app.press('ArrowUp', 'Alt+M');
  await app.expectRows('Oak shelf with wax|2|40.00|80.00', HOOK);

  await app.button('Split line').click();
  await app.press('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'Enter');
  await app.expectRows('Oak shelf with|2|40.00|80.00', 'wax|||', HOOK);
  await app.press('Alt+Delete');
  await page.getByRole('grid', { name: 'Lines' }).getByRole('rowheader', { name: '1' }).click();
  await app.press('Shift+ArrowDown');
  await app.button('Merge lines').click();
  await app.expectRows('Oak shelf with Brass hook|||100.00');

  await app.button('All columns').click();
  await expect(page.getByRole('grid', { name: 'Lines' }).getByRole('gridcell')).toHaveCount(11);
  await app.typeInCell('lines.0.code', 'W-1');

  await app.button('Add rate').click();
  await app.press('5', 'Tab', '4', '0', 'Tab', '2', 'Alt+A', '7', 'Enter');
  await app.button('Delete tax rows').click();
  const { lines, taxes } = await app.downloadedInvoice();
  expect(lines).toMatchObject([{ code: { value: 'W-1' }, amount: { value: '100.00', status: 'edited' } }]);
  expect(taxes.at(-1)).toMatchObject({ rate: { value: '5' }, base: { value: '40' }, amount: { value: '2' } });
});
