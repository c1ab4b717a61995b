import { expect } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import { rowsOf, test } from './app';
import { bill, bills } from './bills';
import { doubtful, invoice, print } from './documents';

test('the cursor starts on the first value to check, and Enter leads on to Approve', async ({ app, page, browser }) => {
  await app.pick(await print(browser, 'alder.pdf', doubtful()));
  await app.untilRead('alder.pdf');
  await expect(app.value('Order number')).toBeFocused();
  const other = (await app.value('Order number').inputValue()) === 'PO-771' ? 'PO-982' : 'PO-771';

  await test.step('its crop, reason and runner-up stand beside it', async () => {
    await expect(app.value('Order number')).toHaveAccessibleDescription(new RegExp(`^To check .*${other}`));
    await expect(app.inspector().getByRole('button', { name: other })).toBeInViewport({ ratio: 1 });
    await expect(app.inspector().locator('.crop img')).toBeVisible();
    const enlarged = app.inspector().locator('.crop span');
    await expect(enlarged).toBeInViewport({ ratio: 1 });
    const [there, here] = [await app.place('orderNumber').boundingBox(), await enlarged.boundingBox()];
    expect(here!.width).toBeGreaterThan(1.3 * there!.width);
  });

  await test.step('a runner-up is picked, a value is typed and one is confirmed, by keys', async () => {
    await page.keyboard.type('PO-1\n');
    await app.value('Order number').click();
    await app.press('Alt+O', 'ArrowRight');
    await expect(app.button(other)).toBeFocused();
    await app.press('ArrowUp');
    await expect(app.button(other)).not.toBeFocused();
    await app.press('ArrowDown', 'Enter');
    await expect(app.value('Order number')).toHaveValue(other);
    await expect(app.value('Currency')).toBeFocused();
    await expect(app.inspector()).toContainText('To check Not found');
    await app.press('G');
    await expect(app.button('Accept')).toBeVisible();
    await app.press('Escape');
    await expect(app.button('Leave empty')).toBeVisible();
    await app.press('Enter');
    await expect(app.value('Currency')).toHaveAccessibleDescription('Confirmed');
    await expect(app.value('IBAN')).toBeFocused();
    await expect(app.place('iban')).toBeInViewport();
    await page.keyboard.type('GB82 WEST 1234 5698 7654 32\n');
    await expect(app.value('Line 2 quantity')).toBeFocused();
    await app.confirm();
    await expect(app.cell('lines.1.quantity')).toHaveAttribute('data-status', 'confirmed');
    await expect(app.value('Line 2 unit price')).toBeFocused();
    await page.keyboard.type('4\n');
    await expect(app.button('Approve')).toBeFocused();
  });

  await test.step('a minor doubt is named and can be visited, but holds nothing up', async () => {
    await expect(app.item('alder.pdf')).toContainText('Ready, 1 minor doubt');
    await expect(page.getByRole('group', { name: 'Minor doubts' }).getByRole('button')).toHaveText(['Buyer contact']);
    await expect(app.value('Buyer contact')).toHaveAccessibleDescription('Minor doubt');
    await app.press('Alt+N');
    await expect(app.value('Buyer contact')).toBeFocused();
    await expect(await app.beginExport('Invoices CSV')).toContainText('1 invoice with only minor doubts');
    expect(rowsOf(await app.finishExport())).toMatchObject([{ state: 'ready', toCheck: 'buyer.contact' }]);
  });

  await app.button('Approve').press('Enter');
  await expect(app.item('alder.pdf')).toContainText('Exported');
  await expect(app.notice()).toHaveText('Invoice AJ-2041 is approved. No invoice is left to review.');
});

test('a good invoice takes one key, one with doubts asks, and the last leads to the export', async ({
  app,
  page,
  browser,
}) => {
  const [first, second, third] = await bills(3);
  await app.pick(first!, second!, await print(browser, 'alder.pdf', invoice()), third!);
  await app.untilAllRead(4);
  await app.open('bill-1.pdf');
  await expect(app.button('Approve')).toBeFocused();
  await app.press('Enter');
  await expect(app.value('Invoice number')).toHaveValue('AJ-2002');
  await expect(page.getByText('Open: Invoice AJ-2002, in bill-2.pdf')).toHaveAttribute('aria-live', 'polite');

  await test.step('the shortcut takes what is being typed with it, unless that is refused', async () => {
    await app.value('Due date').fill('soon');
    await app.press('ControlOrMeta+Enter');
    await expect(app.notice()).toContainText('Due date is unchanged');
    await expect(app.value('Due date')).toBeFocused();
    await page.keyboard.type('13 April 2025');
    await app.press('ControlOrMeta+Enter');
    await expect(app.value('IBAN')).toBeFocused();
    await app.press('Alt+K');
    await expect(app.value('Due date')).toHaveValue('Apr 13, 2025');
    await expect(app.item('bill-2.pdf')).toContainText('Approved');
    await app.press('Alt+J');
    await expect(app.value('IBAN')).toBeFocused();
  });

  await test.step('doubts are named first, and a key that is held down answers nothing', async () => {
    await page.keyboard.down('Control');
    for (let times = 0; times < 3; times++) await page.keyboard.down('Enter');
    for (const key of ['Enter', 'Control']) await page.keyboard.up(key);
    await expect(page.getByRole('dialog')).toContainText('It has 1 value still to check.');
    await app.press('Escape');
    await expect(app.value('IBAN')).toBeFocused();
    await expect(app.item('alder.pdf')).toContainText('1 to check');
    await app.press('ControlOrMeta+Enter', 'ControlOrMeta+Enter');
    await expect(app.value('Invoice number')).toHaveValue('AJ-2003');
  });

  await test.step('an approval is undone', async () => {
    await app.press('ControlOrMeta+Z');
    await expect(app.value('IBAN')).toBeFocused();
    await expect(app.item('alder.pdf')).toContainText('1 to check');
    await app.press('ControlOrMeta+Enter', 'ControlOrMeta+Enter');
    await expect(app.value('Invoice number')).toHaveValue('AJ-2003');
  });

  await app.press('ControlOrMeta+Enter');
  await expect(app.button('Export')).toBeFocused();
  await app.press('Enter');
  await expect(app.exportDialog()).toHaveAccessibleName('Export 4 invoices');
  await expect(app.exportDialog().getByRole('button', { name: 'Export' })).toBeEnabled();
  const workbook = await app.finishExport('ControlOrMeta+Enter');
  expect(workbook.name).toBe('4-invoices-2025-03-14.xlsx');
  const sheets = unzipSync(workbook.bytes);
  expect(strFromU8(sheets['xl/sharedStrings.xml']!)).toMatch(/>Invoice number<.*>State<.*>Approved</);
  expect(strFromU8(sheets['xl/sharedStrings.xml']!).match(/(?<=>)AJ-\d+/g)).toEqual([
    'AJ-2001',
    'AJ-2002',
    'AJ-2041',
    'AJ-2003',
  ]);
  await expect(page.locator('.queue-item', { hasText: 'Exported' })).toHaveCount(4);

  await page.reload();
  await app.button('4 finished invoices are in the Library').click();
  await expect(app.button('Exported 4')).toBeVisible();
});

test('invoices with nothing to check are approved together, and no others', async ({ app, page, browser }) => {
  const twin = await bill(3, { name: 'twin.pdf' });
  await app.pick(...(await bills(3)), twin, await print(browser, 'alder.pdf', invoice()));
  await app.untilAllRead(5);
  await app.open('bill-1.pdf');
  await app.button('Approve 3 together').click();
  await expect(page.getByRole('dialog').getByRole('cell', { name: /^AJ-/ })).toHaveText(
    [1, 2, 3].map((at) => `AJ-200${at}`),
  );
  await app.button('Approve 3 invoices').click();
  await expect(app.item('twin.pdf').getByRole('button').first()).toHaveAttribute('aria-current', 'true');
  await expect(page.locator('.queue-item', { hasText: 'Approved' })).toHaveCount(3);

  await test.step('that is one step to undo and redo', async () => {
    await app.press('ControlOrMeta+Z');
    await expect(app.notice()).toHaveText('Undid approving 3 invoices.');
    await expect(page.locator('.queue-item', { hasText: 'Nothing to check' })).toHaveCount(3);
    await expect(app.value('Invoice number')).toHaveValue('AJ-2001');
    await app.press('ControlOrMeta+Y');
    await expect(page.locator('.queue-item', { hasText: 'Approved' })).toHaveCount(3);
  });

  await app.open('bill-2.pdf');
  await app.button('Reopen').click();
  await expect(app.item('bill-2.pdf')).toContainText('Nothing to check');
  await page.reload();
  await expect(page.locator('.queue-item strong')).toHaveText(['bill-2.pdf', 'twin.pdf', 'alder.pdf']);
  await expect(app.button('2 other invoices are in the Library')).toBeVisible();

  await test.step('a duplicate is named, leads to the other, and is discarded', async () => {
    await expect(app.item('twin.pdf')).toContainText('Duplicate of bill-3.pdf');
    await app.open('twin.pdf');
    await app.button('Open the other').click();
    await expect(page.getByText('Open: Invoice AJ-2003, in bill-3.pdf')).toBeAttached();
    await app.open('twin.pdf');
    await expect(app.button('Approve')).toBeFocused();
    await app.press('Enter');
    await expect(page.getByRole('dialog')).toContainText('Duplicate of bill-3.pdf');
    await app.press('d');
    await expect(app.item('twin.pdf')).toContainText('Second copy');
    await expect(app.value('IBAN')).toBeFocused();
    await expect(await app.beginExport('Excel', 'All in the inbox')).toHaveAccessibleName('Export 3 invoices');
    await expect(app.exportDialog()).not.toContainText('holds no invoice');
    await expect(page.locator('.notice')).toBeHidden();
    await app.press('Escape');
    await expect(app.exportDialog()).toBeHidden();
    await app.press('ControlOrMeta+Z');
    await expect(app.item('twin.pdf')).toContainText('Duplicate of bill-3.pdf');
  });

  await test.step('once it is approved, the spend says that it is counted', async () => {
    await app.button('Approve').click();
    await app.button('Approve anyway').click();
    await app.button('Library').click();
    await expect(page.getByText('Counted, as approved or exported: 1 suspected duplicate.')).toBeVisible();
  });
});

test('? lists the shortcuts, unless it is part of what is typed', async ({ app, page, browser }) => {
  await app.review(await print(browser, 'alder.pdf', invoice()));
  await expect(app.value('IBAN')).toBeFocused();
  await app.press('?');
  const list = page.getByRole('dialog', { name: 'Keyboard shortcuts' });
  await expect(list).toContainText(/Approve and open the next invoice(Ctrl|⌘)\+Enter/);
  await app.press('ControlOrMeta+Enter', 'Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(app.value('IBAN')).toBeFocused();

  await test.step('keys jump between the groups, and to the lines', async () => {
    await app.press('Alt+ArrowUp');
    await expect(app.value('Seller name')).toBeFocused();
    await app.press('Alt+L');
    await expect(app.value('Line 1 description')).toBeFocused();
    await app.press('Alt+ArrowDown');
    await expect(app.value('Invoice number')).toBeFocused();
  });

  await app.value('Buyer name').fill('Who');
  await app.press('?');
  await expect(app.value('Buyer name')).toHaveValue('Who?');
});

test('fields are grouped, and the empty optional ones are folded away', async ({ app, page }) => {
  await app.review(await bill(1));
  const amounts = page.getByRole('group', { name: 'Amounts' });
  await expect(amounts.locator('label')).toHaveText(['Currency', 'Net', 'Tax', 'Total']);
  await expect(page.getByRole('group', { name: 'Document' }).getByLabel('Due date')).toBeEmpty();
  await app.button('13 more fields of Amounts').click();
  await expect(amounts.locator('label')).toHaveCount(17);
  await app.type('Paid', '2');
  await app.button('Fewer fields of Amounts').click();
  await app.value('Total').click();
  await expect(amounts.locator('label')).toHaveText(['Currency', 'Net', 'Tax', 'Total', 'Paid']);

  await test.step('seller and buyer are swapped in one step, which is offered when their names are the same', async () => {
    const seller = page.getByRole('group', { name: 'Seller', exact: true });
    await app.type('Seller name', 'Birch Cafe Ltd');
    await expect(seller).toContainText('Seller and buyer have the same name');
    await seller.getByRole('button', { name: 'Swap seller and buyer' }).click();
    await expect(app.value('Buyer name')).toHaveValue('Alder Joinery Ltd');
    await expect(app.value('Seller address')).toHaveValue(/^3 Quay Street/);
    await app.press('Alt+X');
    await expect(app.value('Seller name')).toHaveValue('Alder Joinery Ltd');
    await app.press('ControlOrMeta+Z');
    await expect(app.value('Seller name')).toHaveValue('Birch Cafe Ltd');
    await expect(app.value('Buyer address')).toHaveValue(/^12 Mill Lane/);
  });
});

test('Enter confirms no value before its page is drawn, or has failed to be', async ({ app, page, browser }) => {
  // What is asked of the worker that draws is held back, and then spoiled.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const failing = new Promise((fail) => addEventListener('fail-drawing', fail));
    Worker.prototype.postMessage = function (message, ...rest: []) {
      if (message?.path?.[0] !== 'drawPage') return post.call(this, message, ...rest);
      void failing.then(() => post.call(this, { ...message, argumentList: [] }));
    };
  });
  await app.pick(await print(browser, 'alder.pdf', invoice()));
  await expect(app.value('IBAN')).toBeFocused();
  await expect(app.inspector()).toContainText('Drawing page 2…');
  await expect(page.getByRole('group', { name: 'Pages' }).getByText('Drawing page 2…')).toBeInViewport();
  await app.press('Enter');
  await expect(app.notice()).toContainText('Not confirmed');
  await expect(app.value('IBAN')).toHaveAccessibleDescription(/^To check/);
  await expect(app.button('Confirm unseen')).toBeEnabled();

  await page.evaluate(() => dispatchEvent(new Event('fail-drawing')));
  await expect(app.inspector()).toContainText('Page 2 could not be drawn');
  await app.confirm();
  await expect(app.button('Approve')).toBeFocused();
  // Its check digits fail, but that has just been answered.
  await app.press('Enter');
  await expect(app.item('alder.pdf')).toContainText('Approved');
});
