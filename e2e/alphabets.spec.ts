import { expect } from '@playwright/test';
import { E_INVOICES } from '../src/testing/e-invoices';
import { generateDocument, toPicture } from '../tools/generator';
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

test('Greek and Cyrillic scans are read in their own letters, with neither language picked', async ({ app }) => {
  for (const [language, letters] of [
    ['el', /^[^a-z]*\p{Script=Greek}{4}/u],
    ['bg', /^[^a-z]*\p{Script=Cyrillic}{4}/u],
  ] as const) {
    const document = generateDocument({ seed: 'alphabets', language, traps: [], rows: 2 });
    const { bytes } = await toPicture(document, 0, { wear: 'scan' });
    await app.review({ name: `${language}.jpg`, mimeType: 'image/jpeg', buffer: Buffer.from(bytes) });
    await expect(app.value('Seller address')).toHaveValue(letters);
    expect(await app.downloadedInvoice()).toMatchObject({
      language,
      fields: { total: { value: document.fields.total } },
    });
  }
});

test('a bill in a language that is lacking is read by its figures, and says so', async ({ app, page }) => {
  const rows = [
    ['Kertas fotokopi ukuran besar', '4', '55.00', '220.00'],
    ['Tinta pencetak warna hitam', '2', '90.00', '180.00'],
    ['Jumlah sebelum pajak', '', '', '400.00'],
    ['Pajak pertambahan nilai 11%', '', '', '44.00'],
    ['Jumlah tagihan', '', '', '444.00'],
  ].map((cells) => `<tr><td>${cells.join('<td align=right width=90>')}`);
  const html = `<html><body><h2>Toko Sinar Abadi</h2><p>Tanggal: 24.03.2026<p>Kepada: Warung Bunga Melati
    <table>${rows.join('')}</table><p>Terima kasih atas kepercayaan Anda kepada kami`;
  await app.review(file('tagihan.html', Buffer.from(html)));
  await expect(app.value('Total')).toHaveValue('444.00');
  await expect(page.getByText('does not know the language of this document')).toBeVisible();
});
