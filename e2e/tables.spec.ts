import { expect, type Locator, type Page } from '@playwright/test';
import { invoice, ITEMS, print } from './documents';
import { test } from './app';

const [SHELF, HOOK] = ['Oak shelf|2|40.00|80.00', 'Brass hook|4|5.00|20.00'];

async function drag(page: Page, from: { x: number; y: number }, to: { x: number; y: number }): Promise<void> {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

async function middle(element: Locator): Promise<{ x: number; y: number }> {
  const { x, y, width, height } = (await element.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

test('edges are dragged and a table is drawn, and the sum follows', async ({ app, page, browser }) => {
  await app.review(await print(browser, 'alder.pdf', invoice()));
  await app.showLayers('Tables');
  await expect(page.locator('.item-column')).toHaveText(['Description', 'Quantity', 'Unit price', 'Amount']);
  await expect(app.balance()).toHaveText('They match Printed net 100.00 Sum of lines 100.00');
  await app.typeInCell('lines.1.description', 'Iron hook');
  await app.button('Edit table').click();
  const [first, last] = [
    (await app.place('lines.0.description').boundingBox())!,
    (await app.place('lines.1.amount').boundingBox())!,
  ];

  const edge = await middle(page.getByRole('slider', { name: 'Edge between Description and Quantity' }));
  await drag(page, edge, { ...edge, x: (await middle(app.place('lines.0.quantity'))).x + 15 });
  await app.expectRows('Oak shelf 2||40.00|80.00', 'Iron hook||5.00|20.00');
  await page.keyboard.press('ControlOrMeta+Z');
  await app.expectRows(SHELF, 'Iron hook|4|5.00|20.00');

  await page.getByRole('slider', { name: 'Edge between Description and Quantity' }).dblclick();
  await expect(app.button('Column 2: Unit price')).toBeVisible();
  await page.mouse.dblclick(edge.x, edge.y);
  await expect(app.button('Column 2: Not read')).toBeVisible();

  const top = await middle(page.getByRole('slider', { name: 'top side' }));
  await drag(page, top, { ...top, y: last.y - 4 });
  await expect(app.balance()).toHaveText('80.00 too little Printed net 100.00 Sum of lines 20.00');

  await app.button('Column 1: Description').click();
  await app.button('Remove this table').click();
  await app.button('Draw a table').click();
  await drag(page, { x: first.x - 6, y: first.y - 4 }, { x: last.x + last.width + 6, y: last.y + last.height + 4 });
  await app.expectRows(SHELF, 'Iron hook|4|5.00|20.00');
  await expect(app.balance()).toContainText('They match');
});

test('an edge that moves through blank space changes no line, nor counts a merged one twice', async ({
  app,
  page,
  browser,
}) => {
  await app.review(await print(browser, 'alder.pdf', invoice()));
  await app.cell('lines.0.description').click();
  await app.button('Merge lines').click();
  await app.button('Split line').click();
  await page.keyboard.press('Enter');
  const rows = ['Oak shelf|||100.00', 'Brass hook|||'];
  await app.expectRows(...rows);
  await app.button('Edit table').click();
  const edge = await middle(page.getByRole('slider', { name: 'Edge between Description and Quantity' }));
  await drag(page, edge, { ...edge, x: edge.x + 3 });
  await expect(app.button('Undo')).toHaveAttribute('title', /edge/);
  await app.expectRows(...rows);

  await app.button('Column 1: Description').click();
  await app.button('Guess all columns again').click();
  await expect(app.button('Undo')).toHaveAttribute('title', /guess/);
  await expect(app.balance()).toContainText('They match');
});

test('columns are changed by keyboard, on every page that has them', async ({ app, page, browser }) => {
  const header = '<tr><td>Description<td>Quantity<td>Unit price<td>Amount';
  const [, first, second] = ITEMS.split('\n');
  const twoPages = invoice(`${first}</table><table style="break-before: page">${header}${second}`);
  await app.review(await print(browser, 'alder.pdf', twoPages), 3);
  await app.button('Go to page 1').click();
  await app.expectRows(SHELF, HOOK);
  const table = page.getByRole('group', { name: 'Item table on page 1' });

  await page.keyboard.press('Alt+T');
  await table.getByRole('button', { name: 'Column 2: Quantity' }).press('Enter');
  await app.button('Unit price').press('Enter');
  await app.expectRows('Oak shelf|40.00|2.00|80.00', 'Brass hook|5.00|4.00|20.00');
  await expect(app.notice()).toContainText('on 2 pages');

  await page.keyboard.press('Shift+Tab');
  const edge = table.getByRole('slider', { name: 'Edge between Description and Unit price' });
  await expect(edge).toBeFocused();
  const before = Number(await edge.getAttribute('aria-valuenow'));
  await page.keyboard.press('ArrowLeft');
  await expect.poll(async () => Number(await edge.getAttribute('aria-valuenow'))).toBeLessThan(before);
  await page.keyboard.press('Delete');
  await app.expectRows('Oak shelf 2|40.00||80.00', 'Brass hook 4|5.00||20.00');

  await table.getByRole('button', { name: 'Column 1: Description' }).press('Enter');
  await app.button('Split this column').press('Enter');
  await app.expectRows('Oak shelf|40.00||80.00', 'Brass hook|5.00||20.00');

  await test.step('a deleted row stays out', async () => {
    await app.cell('lines.1.amount').click();
    await page.keyboard.press('Alt+Delete');
    await table.getByRole('button', { name: 'Column 2: Not read' }).press('Enter');
    await app.button('Unit price').press('Enter');
    await app.expectRows('Oak shelf|40.00|2.00|80.00');
  });

  await app.button('Draw a table').press('Enter');
  await page.keyboard.press('Enter');
  await expect(app.button('Undo')).toHaveAttribute('title', /drawing a table on page 1/);
  await page.keyboard.press('Escape');
  await expect(table).toBeHidden();
});

test('the checks follow a deleted tax row and a cleared total, and gross prices are held against the total', async ({
  app,
  page,
  browser,
}) => {
  await app.review(await print(browser, 'alder.pdf', invoice(ITEMS.replace('40.00<td>80.00', '50.00<td>100.00'))));
  await app.typeInCell('lines.1.amount', '119.99');
  await expect(app.balance()).toHaveText('99.99 too much Printed total 120.00 Sum of lines 219.99');
  await expect(page.getByText('Saving…')).toHaveCount(0);
  await page.reload();
  await app.open('alder.pdf');
  await expect(app.balance()).toContainText('99.99 too much');
  await app.typeInCell('lines.1.amount', '20');

  await app.cell('taxes.0.rate').click();
  await page.keyboard.press('Alt+Delete');
  const short = page.getByText('which is less than the tax of 20.00');
  await expect(short).toBeVisible();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(short).toBeHidden();
  await app.type('Total', '');
  await expect(page.getByText('The total is empty')).toBeVisible();
});
