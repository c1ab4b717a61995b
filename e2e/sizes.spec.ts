import { expect, type Page } from '@playwright/test';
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
