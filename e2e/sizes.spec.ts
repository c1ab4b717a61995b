import { expect, type Locator, type Page } from '@playwright/test';
import { test } from './app';
import { doubtful, print } from './documents';

const SIZES = {
  laptop: { viewport: { width: 1366, height: 768 } },
  tablet: { viewport: { width: 820, height: 1100 }, hasTouch: true, isMobile: true },
  phone: { viewport: { width: 360, height: 720 }, hasTouch: true, isMobile: true },
};

async function expectFits(page: Page): Promise<void> {
  const { width, height } = page.viewportSize()!;
  const whole = () =>
    page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]);
  await expect.poll(whole).toEqual([width, height]);
  for (const button of await page.locator('.header button:visible').all())
    await expect(button).toBeInViewport({ ratio: 1 });
}

/** Whether a tap in its middle would reach it. */
const isOnTop = (part: Locator): Promise<boolean> =>
  part.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

test.describe('on a phone that is turned', () => {
  test.use({ ...SIZES.phone, viewport: { width: 390, height: 720 } });

  test('nothing covers the selected value or its buttons', async ({ app, page, browser }) => {
    await app.review(await print(browser, 'alder.pdf', doubtful()));
    const header = page.getByRole('columnheader', { name: 'Description' });
    const [from, to] = [await header.boundingBox(), await app.button('Confirm').boundingBox()];
    await page.locator('.panels').evaluate((panels, by) => panels.scrollBy(0, by), from!.y - to!.y);
    await expect.poll(() => isOnTop(app.button('Confirm'))).toBe(true);

    for (const width of [720, 844]) {
      await page.setViewportSize({ width, height: 390 });
      for (const label of ['Total', 'Invoice number']) {
        await app.value(label).tap();
        for (const part of [app.value(label), app.button('Take from page')])
          await expect.poll(() => isOnTop(part)).toBe(true);
      }
      await expectFits(page);
    }
  });
});

test('Back and Forward go through the screens', async ({ app, page, browser }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const html = doubtful()
    .replace('AJ-2041', 'AJL2025000002041')
    .replace('Alder Joinery', 'Alder Joinery and Shopfitting');
  await app.review(await print(browser, 'alder.pdf', html));
  await app.button('Library').click();
  const row = page.getByRole('row', { name: /AJL2025000002041/ });
  for (const text of [row.locator('.number'), row.locator('.supplier button')])
    expect(await text.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
  await row.click();
  await expect(app.value('Total')).toBeVisible();
  await page.goBack();
  await expect(row).toBeVisible();
  await page.goBack();
  await expect(app.value('Total')).toBeVisible();
  await page.goForward();
  await expect(row).toBeVisible();
});

test('the keyboard goes to “Add line” when the last line is deleted', async ({ app, browser }) => {
  await app.review(await print(browser, 'alder.pdf', doubtful()));
  for (const left of [1, 0]) {
    await app.cell('lines.0.amount').click();
    await app.button('Delete lines').click();
    await expect.poll(async () => (await app.rows()).length).toBe(left);
  }
  await expect(app.button('Add line')).toBeFocused();
});

for (const [name, size] of Object.entries(SIZES))
  test.describe(`on a ${name}`, () => {
    test.use(size);

    test('every screen fits, and an invoice is reviewed without keys', async ({ app, page, browser }) => {
      const act = 'hasTouch' in size ? 'tap' : 'click';
      await expect(app.button('Choose files')).toBeVisible();
      await expectFits(page);
      await app.review(await print(browser, 'alder.pdf', doubtful()));
      for (const part of [
        app.place('orderNumber'),
        app.value('Order number'),
        page.getByRole('group', { name: 'Other candidates' }),
        app.button('Approve'),
      ])
        await expect(part).toBeInViewport({ ratio: 0.95 });
      await expectFits(page);
      await app.button('Confirm')[act]();
      await expect(app.inspector().getByRole('heading')).toHaveText('Currency');
      // What is told to a screen reader takes no room. It is measured at once, since it soon goes.
      expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(size.viewport.height);

      await app.cell('lines.1.description')[act]();
      await app.button('Take from page')[act]();
      await app.word('Rowan')[act]();
      await expect(app.value('Line 2 description')).toHaveValue('Rowan');
      await expect(app.value('Line 2 description')).toBeInViewport();
      await app.button('Approve')[act]();
      await app.button('Approve anyway')[act]();
      await expect(app.item('alder.pdf')).toContainText('Approved');

      for (const [screen, part] of [
        ['Library', page.getByRole('cell', { name: 'AJ-2041', exact: true })],
        ['Settings', page.getByRole('heading', { name: 'Dates and numbers' })],
      ] as const) {
        await app.button(screen)[act]();
        await expect(part).toBeInViewport();
        await expectFits(page);
      }
    });
  });
