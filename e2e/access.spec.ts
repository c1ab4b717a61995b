import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { invoice, print } from './documents';
import { test } from './app';

async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ preload: false }).analyze();
    expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme}, ${id}: ${html}`))).toEqual(
      [],
    );
  }
}

test('axe finds no fault, in light or dark', async ({ app, page, browser }) => {
  await expect(app.button('Choose files')).toBeVisible();
  await expectAccessible(page);
  const file = await print(browser, 'alder.pdf', invoice());
  await app.review(file);
  await app.pick({ ...file, name: 'nothing.pdf', buffer: Buffer.alloc(0) });
  await app.untilRead('nothing.pdf');
  await app.button('Next to check').click();
  await app.button('Export').click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await app.cell('lines.0.quantity').click();
  await app.paste('two\t41.00\t82.00');
  await page.keyboard.press('Alt+T');
  await app.button('Column 1: Description').click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await app.button('Done').click();

  await app.value('IBAN').click();
  await app.button('Split here').click();
  await page.getByRole('group', { name: 'Page 2' }).getByRole('button', { name: 'Not an invoice' }).click();
  await expectAccessible(page);
});

test('a value is checked with the keyboard alone', async ({ app, page, browser }) => {
  await app.review(await print(browser, 'alder.pdf', invoice()));
  await page.keyboard.press('Alt+N');
  await page.keyboard.press('Enter');
  await expect(app.value('IBAN')).toHaveAccessibleDescription(/^Edited/);
  await app.value('Invoice number').focus();
  await page.keyboard.press('Tab');
  await expect(app.value('Issue date')).toBeFocused();
  await expect(app.place('issueDate')).toBeInViewport();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true });

  test('the screen fits, and a tap takes a word', async ({ app, page, browser }) => {
    await app.review(await print(browser, 'alder.pdf', invoice()));
    await app.cell('lines.1.description').tap();
    await app.button('Take from page').tap();
    await app.word('Rowan').tap();
    await expect(app.value('Line 2 description')).toHaveValue('Rowan');
    await expect(app.value('Line 2 description')).toBeInViewport();
    await expect(app.button('Export')).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  });
});
