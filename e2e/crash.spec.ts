import { chromium, expect, test, type BrowserContext } from '@playwright/test';
import fc from 'fast-check';
import { App } from './app';
import { bills } from './bills';

/** Ends every process of the browser at once, with no chance to finish a write. */
async function killerOf(context: BrowserContext): Promise<() => Promise<void>> {
  const session = await context.browser()!.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const { id } = processInfo.find(({ type }) => type === 'browser')!;
  return async () => {
    const closed = new Promise((resolve) => context.on('close', resolve));
    // Playwright starts the browser as the leader of a process group, where the system has those.
    process.kill(process.platform === 'win32' ? id : -id, 'SIGKILL');
    await closed;
  };
}

test('five kills of the browser in a batch of 50 lose and double nothing', async ({ baseURL, launchOptions }, info) => {
  const seed = Date.now() % 1e6;
  info.annotations.push({ type: 'seed', description: String(seed) });
  const start = async () => {
    const context = await chromium.launchPersistentContext(info.outputPath('profile'), launchOptions);
    // One worker, so that the batch outlasts the kills on any machine.
    await context.addInitScript(() => Object.defineProperty(navigator, 'hardwareConcurrency', { value: 1 }));
    const page = await context.newPage();
    await page.goto(baseURL!);
    return { context, page, app: new App(page), kill: await killerOf(context) };
  };

  for (const [round, delay] of fc.sample(fc.noBias(fc.nat(250)), { seed, numRuns: 5 }).entries()) {
    const { page, app, kill } = await start();
    if (round === 0) await app.pick(...(await bills(50)));
    await expect(page.locator('.queue-item')).toHaveCount(50);
    const read = page.locator('.queue-item[data-stage=read]');
    await read.nth(await read.count()).waitFor();
    await read.getByRole('button', { name: /^bill/ }).filter({ hasNotText: 'Corrected' }).first().click();
    await app.type('Seller name', `Corrected ${round}`);
    await expect(page.getByText('Saving…')).toHaveCount(0);
    await page.waitForTimeout(delay);
    expect(await read.count(), 'the kill comes in mid-batch').toBeLessThan(50);
    await kill();
  }

  const { context, page, app } = await start();
  await expect(page.locator('.queue-item[data-stage=read]')).toHaveCount(50, { timeout: 120_000 });
  await expect(page.locator('.queue-item')).toHaveCount(50);
  for (let number = 1; number <= 50; number++)
    await expect(app.item(`bill-${number}.pdf`)).toContainText(`${number * 12}.00 GBP`);
  for (let round = 0; round < 5; round++) {
    await page.locator('.queue-item .opener', { hasText: `Corrected ${round}` }).click();
    await expect(app.value('Seller name')).toHaveValue(`Corrected ${round}`);
    await expect(app.value('Seller name')).toHaveAccessibleDescription(/^Edited/);
  }
  await expect(page.getByAltText('Page 1')).toBeVisible();
  await context.close();
});
