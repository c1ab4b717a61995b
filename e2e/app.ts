import { readFile } from 'node:fs/promises';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import Papa from 'papaparse';
import type { Result } from '../src/export/json';
import { schemaFaults } from '../src/testing/result-schema';
import type { TestFile } from './documents';

/** Reading a picture on a busy machine may take this long, in milliseconds. */
const READING_TIME = 240_000;

export const rowsOf = ({ bytes }: { bytes: Buffer }): Record<string, string>[] =>
  Papa.parse<Record<string, string>>(bytes.toString(), { header: true, skipEmptyLines: true }).data;

/** The screen, in the words of the person who uses it. */
export class App {
  constructor(readonly page: Page) {}

  button = (name: string): Locator => this.page.getByRole('button', { name, exact: true });
  value = (label: string): Locator => this.page.getByRole('textbox', { name: label, exact: true });
  /** By its slot: "lines.0.amount". Only the cell that holds the keyboard is also a `value`. */
  cell = (slot: string): Locator => this.page.locator(`[data-cell="${slot}"]`);
  item = (name: string): Locator =>
    this.page
      .getByRole('navigation')
      .getByRole('listitem')
      .filter({ has: this.page.locator('.opener > strong', { hasText: name }) });
  place = (slot: string): Locator => this.page.locator(`.place[data-slot="${slot}"]`);
  /** Words are marked only while a value is being taken from the page. */
  word = (text: string): Locator => this.page.getByTitle(text, { exact: true });
  inspector = (): Locator => this.page.getByRole('region', { name: 'Selected value' });
  balance = (): Locator => this.page.getByRole('group', { name: 'Sum of the lines' });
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

  async untilAllRead(count: number): Promise<void> {
    await expect(this.page.locator('.queue-item[data-stage=read]')).toHaveCount(count, { timeout: READING_TIME });
  }

  async open(name: string): Promise<void> {
    await this.untilRead(name);
    await this.item(name).getByRole('button').first().click();
  }

  /** Picks a file, and waits until the page that it opens at is drawn. */
  async review(file: TestFile, firstPage = 1): Promise<void> {
    await this.pick(file);
    await this.open(file.name);
    await expect(this.page.getByAltText(`Page ${firstPage}`, { exact: true })).toBeVisible();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Enter confirms a value only once its place is drawn. */
  async confirm(): Promise<void> {
    await expect(this.button('Confirm')).toBeEnabled();
    await this.press('Enter');
  }

  async showLayers(...names: string[]): Promise<void> {
    await this.button('Layers').click();
    for (const name of names) await this.page.getByRole('checkbox', { name }).check();
    await this.press('Escape');
  }

  async type(label: string, text: string): Promise<void> {
    await this.value(label).fill(text);
    await this.value(label).press('Enter');
  }

  async typeInCell(slot: string, text: string): Promise<void> {
    await this.cell(slot).click();
    await this.page.keyboard.type(`${text}\n`);
  }

  /** Through the browser's own clipboard, into what holds the keyboard. */
  async paste(text: string): Promise<void> {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate((block) => navigator.clipboard.writeText(block), text);
    await this.page.keyboard.press('ControlOrMeta+V');
  }

  /** The grid's rows that are drawn, each as its cells with a bar between them. */
  rows = (grid = 'Lines'): Promise<string[]> =>
    this.page
      .getByRole('grid', { name: grid })
      .locator('[data-row]')
      .evaluateAll((rows) =>
        rows.map((row) =>
          [...row.querySelectorAll<HTMLInputElement>('input, .cell-text')]
            .map((cell) => cell.value ?? cell.textContent)
            .join('|'),
        ),
      );

  async expectRows(...rows: string[]): Promise<void> {
    await expect.poll(() => this.rows()).toEqual(rows);
  }

  exportDialog = (): Locator => this.page.getByRole('dialog', { name: /^Export/ });

  /** Opens the export dialog. By default, it is for all of the open file. */
  async beginExport(format: string, scope?: string): Promise<Locator> {
    const dialog = this.exportDialog();
    await this.button('Export').click();
    await dialog.getByRole('radio', { name: format, exact: true }).check();
    const wanted = dialog.getByRole('radio', { name: scope ?? 'This file', exact: true });
    if (scope || (await wanted.count()) > 0) await wanted.check();
    return dialog;
  }

  /** By its button, or else by these keys. */
  async finishExport(keys?: string): Promise<{ name: string; bytes: Buffer }> {
    const started = this.page.waitForEvent('download');
    await (keys
      ? this.press(keys)
      : this.exportDialog()
          .getByRole('button', { name: /^Export/ })
          .click());
    const download = await started;
    await expect(this.exportDialog()).toBeHidden();
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  async download(format: string, scope?: string): Promise<{ name: string; bytes: Buffer }> {
    await this.beginExport(format, scope);
    return this.finishExport();
  }

  /** The open file's invoices, from the JSON download. */
  async downloadedInvoices(): Promise<Result['invoices']> {
    const result = JSON.parse((await this.download('JSON')).bytes.toString()) as Result;
    expect(schemaFaults(result)).toEqual([]);
    return result.invoices;
  }

  async downloadedInvoice(): Promise<Result['invoices'][number]> {
    return (await this.downloadedInvoices())[0]!;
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
