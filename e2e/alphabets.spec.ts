import { expect } from '@playwright/test';
import { E_INVOICES } from '../src/testing/e-invoices';
import { test } from './app';
import { file, invoice } from './documents';

const [GREEK, CYRILLIC, LATIN] = ['Ψυγεία Θήβας Ltd', 'Ђорђе Їжак Щит Ltd', 'Kőműves Țiriac Ķēniņš Þórður'];

test('names in every alphabet are typeset, found again and exported', async ({ app, page }) => {
  const webPage = invoice().replace('Alder Joinery Ltd', GREEK).replace('Oak shelf', LATIN);
  await app.review(file('Τιμολόγιο.html', Buffer.from(`<html><body>${webPage}`)));
  await expect(app.value('Seller name')).toHaveValue(GREEK);
  const { name, bytes } = await app.download('JSON');
  expect([name, bytes.toString()]).toEqual(['Τιμολόγιο.html.json', expect.stringContaining(LATIN)]);

  await app.review(file('Рачун.xml', Buffer.from(E_INVOICES.UBL.replace('Birch Cafe Ltd', CYRILLIC))));
  await expect(app.value('Buyer name')).toHaveValue(CYRILLIC);

  await app.button('Library').click();
  const numbers = page.getByRole('table', { name: 'Invoices' }).locator('[role=cell].number');
  for (const [typed, number] of [
    ['ΨΥΓΕΙΑ θηβας', 'AJ-2041'],
    ['ђорђе рачун', 'MF-2041'],
    ['komuves tiriac', 'AJ-2041'],
  ] as const) {
    await page.getByRole('searchbox').fill(typed);
    await expect(numbers).toHaveText([number]);
  }
});
