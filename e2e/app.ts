import { readFile } from 'node:fs/promises';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { Result } from '../src/export/json';
import type { TestFile } from './documents';

/** Reading a picture on a busy machine may take this long, in milliseconds. */
const READING_TIME = 240_000;

/** The screen, in the words of the person who uses it. */
export class App {
  constructor(readonly page: Page) {}

  button = (name: string): Locator => this.page.getByRole('button', { name, exact: true });
  value = (label: string): Locator => this.page.getByRole('textbox', { name: label, exact: true });
  item = (name: string): Locator => this.page.getByRole('navigation').getByRole('listitem').filter({ hasText: name });
  place = (slot: string): Locator => this.page.locator(`.place[data-slot="${slot}"]`);
  /** Words are marked only while a value is being taken from the page. */
  word = (text: string): Locator => this.page.getByTitle(text, { exact: true });
  inspector = (): Locator => this.page.getByRole('region', { name: 'Selected value' });
  notice = (): Locator => this.page.getByRole('status');

  async pick(...files: TestFile[]): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.page.getByRole('button', { name: /^(Choose|Add) files$/ }).click();
    await (await chooser).setFiles(files);
  }

  /** Sends the events that the browser sends, to `target`. */
  async transfer(how: 'drop' | 'paste', target: Locator, ...files: TestFile[]): Promise<void> {
    const sent = files.map(({ name, mimeType, buffer }) => ({ name, mimeType, base64: buffer.toString('base64') }));
    await target.evaluate(
      (element, { how, sent }) => {
        const data = new DataTransfer();
        for (const { name, mimeType, base64 } of sent)
          data.items.add(
            new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name, { type: mimeType }),
          );
        const options = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
        if (how === 'paste') element.dispatchEvent(new ClipboardEvent('paste', options));
        else for (const type of ['dragenter', 'dragover', 'drop']) element.dispatchEvent(new DragEvent(type, options));
      },
      { how, sent },
    );
  }

  async untilRead(name: string): Promise<void> {
    await expect(this.item(name)).toHaveAttribute('data-stage', 'read', { timeout: READING_TIME });
  }

  async open(name: string): Promise<void> {
    await this.untilRead(name);
    await this.item(name).getByRole('button').first().click();
  }

  /** Picks a file, and waits until its first page is drawn. */
  async review(file: TestFile): Promise<void> {
    await this.pick(file);
    await this.open(file.name);
    await expect(this.page.getByAltText('Page 1')).toBeVisible();
  }

  async type(label: string, text: string): Promise<void> {
    await this.value(label).fill(text);
    await this.value(label).press('Enter');
  }

  async download(format: string, scope = 'This file'): Promise<{ name: string; bytes: Buffer }> {
    await this.button('Download').click();
    const started = this.page.waitForEvent('download');
    await this.page.getByRole('group', { name: scope }).getByRole('button', { name: format }).click();
    const download = await started;
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  /** The open file's first invoice, from the JSON download. */
  async downloadedInvoice(): Promise<Result['invoices'][number]> {
    return (JSON.parse((await this.download('JSON')).bytes.toString()) as Result).invoices[0]!;
  }
}

/** Opens the app. Every test also fails on an uncaught error, and on any request that could carry data away. */
export const test = base.extend<{ app: App }>({
  async app({ page, context, baseURL }, use) {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    context.on('request', (request) => {
      const { origin, protocol, search } = new URL(request.url());
      const isOwnFile = origin === new URL(baseURL!).origin && request.method() === 'GET' && !search;
      if (!isOwnFile && protocol !== 'data:') faults.push(`${request.method()} ${request.url()}`);
    });
    await page.goto('./');
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});
