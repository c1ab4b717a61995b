import type { Browser, JSHandle, Page } from 'playwright-core';
import type {} from '../../src/automation';

/** Opens the built app without its screen. Each page starts with empty storage. */
export async function openApp(browser: Browser, url: string, workers?: number): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(`${url}?automation=${workers ?? ''}`);
  await page.waitForFunction(() => 'tallyproof' in window);
  return page;
}

/** Hands the page a file as a user would pick it, so that the browser reads it from the disk. */
export async function pickFile(page: Page, path: string): Promise<JSHandle<File>> {
  const input = await page.evaluateHandle(() => Object.assign(document.createElement('input'), { type: 'file' }));
  await page.evaluate((element) => document.body.append(element), input);
  await input.setInputFiles(path);
  const file = await input.evaluateHandle((element) => {
    element.remove();
    return element.files?.[0] as File;
  });
  await input.dispose();
  return file;
}
