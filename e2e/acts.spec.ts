import { expect } from '@playwright/test';
import { test } from './app';
import { invoice, LETTER, print } from './documents';

const SOUND = invoice().replace('GB00', 'GB82');
const BATCH = [LETTER, SOUND, SOUND.replace('AJ-2041', 'AJ-2042')].join('<div style="break-before: page"></div>');

test('an approval and an export stay with their invoice, and reach no other', async ({ app, page, browser }) => {
  await app.review(await print(browser, 'batch.pdf', BATCH), 2);
  const documents = page.getByRole('group', { name: 'Documents in this file' }).getByRole('button');
  await app.button('Approve').dblclick();
  await expect(app.value('Invoice number')).toHaveValue('AJ-2042');
  await expect(documents).toHaveText([/Set aside/, /AJ-2041.*Approved/, /AJ-2042.*Nothing to check/]);

  await documents.nth(1).click();
  await app.value('Invoice number').click();
  await app.confirm();
  await expect(documents.nth(1)).toContainText('Approved');

  await app.download('JSON');
  const exported = [/Set aside/, /AJ-2041.*Exported/, /AJ-2042.*Exported/];
  for (const name of ['Undo', 'Undo', 'Redo', 'Redo']) {
    await app.button(name).click();
    await expect(documents).toHaveText(exported);
  }

  for (const [number, name, count] of [
    [4, 'Join with previous', 2],
    [2, 'Join with previous', 0],
    [4, 'Split here', 2],
    [2, 'Split here', 3],
  ] as const) {
    if (name === 'Split here' && count === 2) await page.reload();
    await page.locator(`[data-page="${number}"]`).evaluate((sheet) => sheet.parentElement?.scrollIntoView());
    await page
      .getByRole('group', { name: `Page ${number}` })
      .getByRole('button', { name })
      .click();
    await expect(documents).toHaveCount(count);
    await expect(page.getByText('Saving…')).toHaveCount(0);
  }
  await expect(documents).toHaveText(exported);
});

test('a reload loses neither what is being typed nor an edit of the same instant', async ({ app, page, browser }) => {
  page.on('dialog', (dialog) => void dialog.accept());
  await app.review(await print(browser, 'batch.pdf', BATCH), 2);
  await app.press('Alt+J');
  await expect(app.value('Invoice number')).toHaveValue('AJ-2042');
  await app.value('Buyer name').fill('Half a na');
  await page.reload();
  await expect(app.notice()).toContainText('What you were typing is back');
  await expect(app.value('Buyer name')).toHaveValue('Half a na');
  await expect(app.value('Invoice number')).toHaveValue('AJ-2042');
  await expect(app.value('Buyer name')).toBeFocused();

  // No write reaches the library before the page is gone.
  await page.evaluate(() => {
    indexedDB.open('tallyproof').onsuccess = ({ target }) => {
      const files = (target as IDBOpenDBRequest).result.transaction('files', 'readwrite').objectStore('files');
      const hold = (): void => void (files.count().onsuccess = hold);
      hold();
    };
  });
  await page.keyboard.type('me\n');
  await app.cell('lines.0.description').click();
  await page.keyboard.type('Ash');
  await page.reload();
  await expect(app.value('Buyer name')).toHaveValue('Half a name');
  await expect(page.locator('input[data-typing]')).toHaveValue('Ash');

  await app.press('Escape');
  await expect(page.getByText('Saving…')).toHaveCount(0);
  await page.reload();
  const [, second] = await app.downloadedInvoices();
  expect(second?.fields['buyer.name']?.value).toBe('Half a name');
  expect(second?.lines[0]?.description?.value).not.toBe('Ash');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});
