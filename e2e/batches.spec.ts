import { expect } from '@playwright/test';
import { invoice, LETTER, print } from './documents';
import { test } from './app';

const NEW_PAGE = '<div style="break-before: page"></div>';

test('a batch is split, joined and overruled, and no page or correction is lost', async ({ app, page, browser }) => {
  const second = invoice().replace('AJ-2041', 'AJ-2042');
  await app.review(await print(browser, 'batch.pdf', [LETTER, invoice(), second].join(NEW_PAGE)), 2);
  const documents = page.getByRole('group', { name: 'Documents in this file' }).getByRole('button');
  async function onPage(number: number, action: string): Promise<void> {
    await page.locator(`[data-page="${number}"]`).evaluate((sheet) => sheet.parentElement?.scrollIntoView());
    await page
      .getByRole('group', { name: `Page ${number}` })
      .getByRole('button', { name: action })
      .click();
  }
  const downloadedPages = async () => (await app.downloadedInvoices()).map(({ pages }) => pages);

  await expect(documents).toHaveText([/page 1 Set aside/, /AJ-2041 pages 2–3/, /AJ-2042 pages 4–5/]);
  await expect(app.item('batch.pdf')).toContainText(/2 invoices.*1 page set aside/);
  await app.type('Seller name', 'Alder & Sons');
  await app.type('IBAN', 'GB82 WEST 1234 5698 7654 32');

  await onPage(3, 'Split here');
  await expect(app.value('IBAN')).toHaveValue('GB82WEST12345698765432');
  await expect(app.value('Seller name')).not.toHaveValue('Alder & Sons');
  await onPage(3, 'Set aside');
  await expect(page.getByRole('region', { name: 'Set aside' })).toContainText('You said that it is no invoice.');
  expect(await downloadedPages()).toEqual([[2], [4, 5]]);

  await onPage(3, 'Join with previous');
  await expect(app.value('Seller name')).toHaveValue('Alder & Sons');
  await expect(app.value('IBAN')).toHaveValue('GB82WEST12345698765432');

  await documents.first().click();
  await app.button('Read as an invoice').click();
  expect(await downloadedPages()).toEqual([[1], [2, 3], [4, 5]]);
  await onPage(4, 'Join with previous');
  expect((await app.download('Invoices CSV')).bytes.toString()).toMatch(/,ready,.*,batch\.pdf,2,2 3 4 5\r/);

  for (let steps = 5; steps > 0; steps--) await app.button('Undo').click();
  await expect(documents).toHaveText([/page 1 Set aside/, /AJ-2041 pages 2–3/, /AJ-2042 pages 4–5/]);
});
