import { expect, type BrowserContext, type Page } from '@playwright/test';
import { test } from './app';
import { invoice, LETTER, print } from './documents';

const NEW_PAGE = '<div style="break-before: page"></div>';

const documentsOn = (page: Page) => page.getByRole('group', { name: 'Documents in this file' }).getByRole('button');

async function onPage(page: Page, number: number, action: string, clickCount = 1): Promise<void> {
  await page.locator(`[data-page="${number}"]`).evaluate((sheet) => sheet.parentElement?.scrollIntoView());
  await page
    .getByRole('group', { name: `Page ${number}` })
    .getByRole('button', { name: action })
    .click({ clickCount });
}

test('a batch is split, joined and overruled, and no page or correction is lost', async ({ app, page, browser }) => {
  const second = invoice().replace('AJ-2041', 'AJ-2042');
  await app.review(await print(browser, 'batch.pdf', [LETTER, invoice(), second].join(NEW_PAGE)), 2);
  const documents = documentsOn(page);
  const downloadedPages = async () => (await app.downloadedInvoices()).map(({ pages }) => pages);

  await expect(documents).toHaveText([/page 1 Set aside/, /AJ-2041 pages 2–3/, /AJ-2042 pages 4–5/]);
  await expect(app.item('batch.pdf')).toContainText(/2 invoices.*1 page set aside/);
  await app.type('Seller name', 'Alder & Sons');
  await app.type('IBAN', 'GB82 WEST 1234 5698 7654 32');

  await onPage(page, 3, 'Split here');
  await expect(app.value('IBAN')).toHaveValue('GB82WEST12345698765432');
  await expect(app.value('Seller name')).not.toHaveValue('Alder & Sons');
  await onPage(page, 3, 'Set aside');
  await expect(page.getByRole('region', { name: 'Set aside' })).toContainText('You said that it is no invoice.');
  expect(await downloadedPages()).toEqual([[2], [4, 5]]);

  await onPage(page, 3, 'Join with previous');
  await expect(app.value('Seller name')).toHaveValue('Alder & Sons');
  await expect(app.value('IBAN')).toHaveValue('GB82WEST12345698765432');

  await documents.first().click();
  await app.button('Read as an invoice').click();
  expect(await downloadedPages()).toEqual([[1], [2, 3], [4, 5]]);
  await onPage(page, 4, 'Join with previous');
  expect((await app.download('Invoices CSV')).bytes.toString()).toMatch(/,ready,.*,batch\.pdf,2,2 3 4 5,*\r/);

  for (let steps = 5; steps > 0; steps--) await app.button('Undo').click();
  await expect(documents).toHaveText([/page 1 Set aside/, /AJ-2041 pages 2–3/, /AJ-2042 pages 4–5/]);
});

test.describe('while pages are read again', () => {
  const WORKER = '**/assets/rereading-worker-*.js';
  const BATCH = [invoice(), invoice().replace('AJ-2041', 'AJ-2042')].join(NEW_PAGE);

  /** Gives the way to let the worker start. */
  async function holdWorker(context: BrowserContext): Promise<() => void> {
    let release = (): void => undefined;
    const released = new Promise<void>((resolve) => (release = resolve));
    await context.route(WORKER, (route) => released.then(() => route.continue()));
    return release;
  }

  test('quick acts are each made once and in order, and what is typed meanwhile is kept', async ({
    app,
    page,
    context,
    browser,
  }) => {
    const release = await holdWorker(context);
    await app.review(await print(browser, 'batch.pdf', BATCH));
    await onPage(page, 2, 'Split here', 2);
    await onPage(page, 3, 'Set aside', 2);
    await onPage(page, 4, 'Split here');
    await expect(page.getByText('Reading the pages again…')).toBeVisible();
    await app.button('Undo').click();
    await expect(app.notice()).toHaveText('Undid splitting at page 4.');
    await app.button('Approve').click();
    await expect(app.notice()).toContainText('Not approved');

    await app.value('Seller name').fill('Alder & Sons');
    const answered = context.waitForEvent('requestfinished', (request) => request.url().includes('rereading-worker'));
    release();
    await answered;
    await page.waitForTimeout(1000);
    await expect(documentsOn(page)).toHaveCount(2);
    await app.press('Enter');
    await expect(documentsOn(page)).toHaveText([/AJ-2041 page 1 /, /page 2 /, /pages 3–4 Set aside/]);
    await expect(app.value('Seller name')).toHaveValue('Alder & Sons');
    await expect(page.getByText('Reading the pages again…')).toBeHidden();

    for (let steps = 2; steps > 0; steps--) await app.button('Undo').click();
    await expect(documentsOn(page)).toHaveText([/AJ-2041 pages 1–2/, /AJ-2042 pages 3–4/]);
    await expect(app.value('Seller name')).toHaveValue('Alder & Sons');
  });

  test('another file can be opened, and stays open and unchanged', async ({ app, page, context, browser }) => {
    const release = await holdWorker(context);
    await app.review(await print(browser, 'other.pdf', invoice().replace('AJ-2041', 'AJ-7')));
    await app.review(await print(browser, 'batch.pdf', BATCH));
    await onPage(page, 2, 'Split here');
    await app.open('other.pdf');
    await expect(app.value('Invoice number')).toHaveValue('AJ-7');
    release();
    await expect(app.item('batch.pdf')).toContainText('3 invoices');
    await expect(app.value('Invoice number')).toHaveValue('AJ-7');
    await expect(documentsOn(page)).toHaveCount(0);
    await app.button('Undo').click();
    await expect(documentsOn(page)).toHaveText([/AJ-2041 pages 1–2/, /AJ-2042 pages 3–4/]);
  });

  test('a reload asks first, and a failure is told, and neither changes the file', async ({
    app,
    page,
    context,
    browser,
  }) => {
    await holdWorker(context);
    await app.review(await print(browser, 'batch.pdf', BATCH));
    await onPage(page, 2, 'Split here');
    const asked = page.waitForEvent('dialog').then((dialog) => dialog.accept());
    await Promise.all([asked, page.reload()]);

    await context.route(WORKER, (route) => route.abort(), { times: 1 });
    await onPage(page, 2, 'Split here');
    await expect(app.notice()).toContainText('Nothing was changed, since splitting at page 2 failed');
    await expect(documentsOn(page)).toHaveCount(2);
    await context.unroute(WORKER);
    await onPage(page, 2, 'Split here');
    await expect(documentsOn(page)).toHaveCount(3);
  });
});
