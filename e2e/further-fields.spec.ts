import { expect } from '@playwright/test';
import { rowsOf, test } from './app';
import { invoice, ITEMS, print } from './documents';

test('an early discount is shown, and a home currency can be added, kept and exported', async ({
  app,
  page,
  browser,
}) => {
  const terms = '<p>2% discount (2.40) if paid within 10 days</p><p>Fitted by';
  await app.review(await print(browser, 'terms.pdf', invoice().replace('<p>Fitted by', terms)));
  await expect(app.value('Early-payment discount')).toHaveValue('2.40');
  await expect(app.value('Total in home currency')).toBeHidden();

  await page.getByRole('group', { name: 'Amounts' }).getByRole('button', { expanded: false }).click();
  await app.type('Home currency', 'JPY');
  await app.type('Total in home currency', '23040');
  await expect(app.value('Total in home currency')).toHaveValue('23,040');
  await expect(page.getByText('Saving…')).toHaveCount(0);
  await page.reload();
  await app.open('terms.pdf');
  await expect(app.value('Total in home currency')).toHaveValue('23,040');
  expect(rowsOf(await app.download('Invoices CSV'))).toMatchObject([
    { total: '120.00', discount: '', earlyDiscountDate: '2025-03-24', homeCurrency: 'JPY', homeTotal: '23040' },
  ]);
});

test('a pro forma is set aside until a person reads it as an invoice', async ({ app, page, browser }) => {
  await app.review(await print(browser, 'advance.pdf', invoice().replace('<h1>', '<h1>Pro forma ')));
  await expect(page.getByRole('region', { name: 'Set aside' })).toContainText('a pro forma or a request for payment');
  await app.button('Read as an invoice').click();
  await expect(app.value('Total')).toHaveValue('120.00');
});

test('a first page alone has a warning, and no total', async ({ app, page, browser }) => {
  const first = invoice(`${ITEMS}<tr><td>Carried forward<td><td><td>100.00`).replace(
    /<p class="sums">.*/s,
    '<p>Page 1 of 2</p>',
  );
  await app.review(await print(browser, 'first.pdf', first));
  await expect(page.getByText('Page 2 of 2 is missing.').first()).toBeVisible();
  await expect(app.value('Total')).toHaveValue('');
});

test('totals that are repeated in a second currency are shown apart from the invoice’s own', async ({
  app,
  browser,
}) => {
  const repeated =
    '<p>Exchange rate: 30.5000<br>Subtotal 3,050.00 CZK<br>VAT 610.00 CZK<br>Total 3,660.00 CZK</p><p>Fitted by';
  await app.review(await print(browser, 'abroad.pdf', invoice().replace('<p>Fitted by', repeated)));
  await expect(app.value('Total')).toHaveValue('120.00');
  await expect(app.value('Total in home currency')).toHaveValue('3,660.00');
  await expect(app.value('Home currency')).toHaveValue('CZK');
});

test('a page with a slanted “specimen” across it is not booked', async ({ app, browser }) => {
  const mark =
    '<div style="position: absolute; top: 300px; left: 100px; font-size: 90px; color: #bbb; rotate: -35deg">SPECIMEN</div>';
  const sample = invoice()
    .replace(/\d{4}(?=<)/g, '9999')
    .replaceAll('120.00', '360.00');
  await app.review(
    await print(
      browser,
      'bill.pdf',
      `${invoice()}<div style="position: relative; break-before: page">${sample}${mark}</div>`,
    ),
  );
  expect(rowsOf(await app.download('Invoices CSV'))).toMatchObject([{ total: '120.00' }]);
});
