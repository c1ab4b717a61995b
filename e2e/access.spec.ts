import { expect, type Page } from '@playwright/test';
import { test } from './app';
import { expectAccessible } from './axe';
import { bill, bills } from './bills';
import { doubtful, invoice, print, samplePhoto } from './documents';

async function expectAccessibleDialog(page: Page): Promise<void> {
  await expectAccessible(page, 'dialog[open]');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test('axe finds no fault in the inbox, in light or dark', async ({ app, page, browser }) => {
  await expect(app.button('Choose files')).toBeVisible();
  await expectAccessible(page);
  const file = await print(browser, 'alder.pdf', doubtful());
  const locked = await bill(3, { name: 'locked.pdf', password: 'secret' });
  await app.pick(...(await bills(2)), file, { ...file, name: 'nothing.pdf', buffer: Buffer.alloc(0) }, locked);
  await app.untilAllRead(5);
  for (const name of ['nothing.pdf', 'locked.pdf']) {
    await app.open(name);
    await expect(page.getByRole('main')).toContainText(name);
    await expectAccessible(page, 'main');
  }
  await app.open('alder.pdf');
  await expect(page.getByAltText('Page 1', { exact: true })).toBeVisible();
  await app.button('Layers').click();
  await expectAccessible(page);
  await app.press('Escape');

  await test.step('the dialogs', async () => {
    for (const name of ['Keyboard shortcuts', 'Approve', 'Approve 2 together', 'Delete: alder.pdf']) {
      await app.button(name).click();
      await expectAccessibleDialog(page);
    }
    await app.type('Due date', '3/4/25');
    await expectAccessibleDialog(page);
    await expect(app.value('Due date')).toHaveValue('3/4/25');
    await app.press('Escape');
    await expect(await app.beginExport('Xero', 'All in the inbox')).toContainText('Needs attention');
    await expectAccessibleDialog(page);
    await app.button('More ways to add').click();
    await expectAccessible(page, ':popover-open');
    await app.button('Join photos').click();
    await app.transfer('drop', page.getByRole('dialog'), samplePhoto());
    await expect(page.getByRole('list', { name: 'Pages' })).toContainText('photo.jpg');
    await expectAccessibleDialog(page);
  });

  await test.step('refused text, a table that is edited, and pages set aside', async () => {
    await app.cell('lines.0.quantity').click();
    await app.paste('two\t41.00\t82.00');
    await app.press('Alt+T');
    await app.button('Column 1: Description').click();
    await expectAccessible(page, 'main');
    await app.press('Escape');
    await app.button('Done').click();
    await app.value('IBAN').click();
    await app.button('Split here').click();
    await page.getByRole('group', { name: 'Page 2' }).getByRole('button', { name: 'Set aside' }).click();
    await expectAccessible(page);
  });
});

test('axe finds no fault in the library or the settings, in light or dark', async ({ app, page }) => {
  await app.button('Library').click();
  await expect(page.getByRole('main')).toContainText(/no invoice|empty/i);
  await expectAccessible(page);
  await app.button('Inbox').click();
  await app.pick(...(await bills(2)));
  await app.untilRead('bill-2.pdf');
  await app.button('Library').click();
  await page.getByLabel('Select Alder Joinery Ltd AJ-2002').check();
  await expectAccessible(page);
  await app.button('Delete').click();
  await expectAccessibleDialog(page);

  await app.button('Settings').click();
  await app.button('Add a company').click();
  await app.button('Add a rule').click();
  await page.getByText('Xero', { exact: true }).click();
  await expectAccessible(page);
});

test('the theme follows the system, and each status has a shape and a name of its own', async ({
  app,
  page,
  browser,
}) => {
  await app.review(await print(browser, 'alder.pdf', invoice()));
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(26, 30, 38)');

  await app.type('Invoice number', 'AJ-1');
  await app.value('Due date').focus();
  await app.confirm();
  await app.value('Currency').click();
  const [shapes, outlines] = [new Set<string>(), new Set<string>()];
  for (const name of ['Verified', 'Likely', 'To check', 'Confirmed', 'Edited']) {
    const mark = page.locator('.status-mark', { hasText: name }).first();
    shapes.add(await mark.locator('svg').innerHTML());
  }
  await app.place('iban').scrollIntoViewIfNeeded();
  for (const status of ['verified', 'likely', 'check', 'confirmed', 'edited']) {
    const place = page.locator(`.place[data-status=${status}][data-selected=false]`).first();
    outlines.add(
      await place.evaluate((element) => {
        const { outlineStyle, boxShadow } = getComputedStyle(element);
        return `${outlineStyle} ${boxShadow === 'none'}`;
      }),
    );
  }
  expect([shapes.size, outlines.size]).toEqual([5, 5]);
  await expect(app.value('Total')).toHaveAccessibleDescription('Verified');
});

test('Tab reaches every part of the screen, and a link skips the queue', async ({ app, page, browser }) => {
  await app.review(await print(browser, 'alder.pdf', invoice()));
  await app.button('Export').focus();
  await app.press('Tab', 'Enter');
  await expect(app.value('IBAN')).toBeFocused();
  await app.value('Invoice number').focus();
  await app.press('Tab');
  await expect(app.value('Issue date')).toBeFocused();
  await expect(app.place('issueDate')).toBeInViewport();

  await app.button('Inbox').focus();
  const parts = new Set<string | null | undefined>();
  while (!parts.has('Lines') && !parts.has(undefined)) {
    parts.add(
      await page.evaluate(() =>
        document.activeElement?.closest('header, nav, section[aria-label]:not([role])')?.getAttribute('aria-label'),
      ),
    );
    await app.press('Escape', 'Tab');
  }
  expect([...parts].filter(Boolean)).toEqual(['Screens', 'Files', 'Document', 'Fields', 'Selected value', 'Lines']);
});
