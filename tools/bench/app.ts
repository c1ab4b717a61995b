import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';
import { browserPath, QUIET_FLAGS } from '../cli/browser';

export interface Visit {
  page: Page;
  browser: Browser;
  /** The input that files are picked with. */
  picker: Locator;
}

/** Opens the built app at `url` in a new browser, with an empty library on disk. */
export async function visit<Result>(
  url: string,
  scratch: string,
  use: (app: Visit) => Promise<Result>,
): Promise<Result> {
  const context = await chromium.launchPersistentContext(mkdtempSync(join(scratch, 'profile-')), {
    executablePath: browserPath(),
    args: QUIET_FLAGS,
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
  });
  try {
    const [page, browser] = [await context.newPage(), context.browser()];
    if (!browser) throw new Error('The browser did not start.');
    await page.goto(url);
    const picker = page.locator('input[type=file][multiple]').first();
    await picker.waitFor({ state: 'attached' });
    return await use({ page, browser, picker });
  } finally {
    await context.close();
  }
}
