import { expect } from '@playwright/test';
import { test } from './app';
import { invoice, LETTER, print, samplePdf, samplePhoto } from './documents';

const TOTALS = { pdf: '1,446.84', photo: '2,128.44' };

test('a dropped PDF and photo are read, and a correction is in the download', async ({ app, page }) => {
  await app.transfer('drop', page.getByRole('heading', { name: 'Tallyproof' }), samplePdf(), samplePhoto());
  for (const name of ['invoice.pdf', 'photo.jpg']) {
    await app.open(name);
    await expect(app.value('Total')).toHaveValue(name === 'photo.jpg' ? TOTALS.photo : TOTALS.pdf);
    await app.type('Invoice number', `FIXED-${name}`);
    const { fields, lines } = await app.downloadedInvoice();
    expect(fields.invoiceNumber).toMatchObject({ value: `FIXED-${name}`, status: 'edited', source: 'user' });
    expect(fields.total?.source).toBe(name === 'photo.jpg' ? 'ocr' : 'text');
    expect(lines.length).toBeGreaterThan(0);
  }

  await test.step('the photo is shown straightened, with ink under the total', async () => {
    await expect(page.getByAltText('Page 1')).toHaveCSS('transform', /^matrix/);
    await app.value('Total').click();
    const shot = await app.place('total').screenshot({ style: '.surface { opacity: 0 }' });
    const contrast = await page.evaluate(
      async (bytes) => {
        const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
        const context = new OffscreenCanvas(picture.width, picture.height).getContext('2d')!;
        context.drawImage(picture, 0, 0);
        const greens = context.getImageData(0, 0, picture.width, picture.height).data.filter((_, at) => at % 4 === 1);
        return Math.max(...greens) - Math.min(...greens);
      },
      [...shot],
    );
    expect(contrast).toBeGreaterThan(60);
  });
});

for (const [label, name, total] of [
  ['Sample PDF', 'sample-invoice.pdf', TOTALS.pdf],
  ['Sample photo', 'sample-photo.jpg', TOTALS.photo],
] as const)
  test(`the empty screen offers a ${label}`, async ({ app, page }) => {
    await expect(page.getByText('Nothing leaves this computer')).toBeVisible();
    await app.button(label).click();
    await app.untilRead(name);
    await expect(app.value('Total')).toHaveValue(total);
    await expect.poll(async () => (await app.rows())[0]).toMatch(/\p{L}{3}/u);
  });

test('files that arrive during a review take neither the screen nor the keyboard', async ({ app, page, browser }) => {
  await app.transfer('paste', page.getByText('Drop or paste'), await print(browser, 'first.pdf', invoice()));
  await app.untilRead('first.pdf');
  await app.value('Seller name').fill('Half ty');
  await app.transfer('paste', app.value('Seller name'), { ...samplePdf(), name: 'pasted.pdf' });
  await app.transfer('drop', app.value('Total'), { ...samplePdf(), name: 'dropped.pdf' });
  await app.untilRead('pasted.pdf');
  await app.untilRead('dropped.pdf');
  await page.keyboard.type('ped');
  await expect(app.value('Seller name')).toHaveValue('Half typed');
  await expect(app.value('Invoice number')).toHaveValue('AJ-2041');
  await expect(page.getByText('Drop to read')).toBeHidden();
});

test('a file can be cancelled, read again and removed', async ({ app, page, context }) => {
  // The reader's script is held back, so the file is surely unfinished when it is cancelled.
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  await context.route('**/assets/reading-worker-*.js', (route) => released.then(() => route.continue()));
  await app.pick(samplePdf());
  await expect(app.item('invoice.pdf').locator('progress')).toBeVisible();
  await app.button('Cancel: invoice.pdf').click();
  await expect(app.item('invoice.pdf')).toContainText('Cancelled');
  await expect(app.button('Export')).toBeDisabled();

  release();
  await app.button('Read again: invoice.pdf').click();
  await app.untilRead('invoice.pdf');
  await expect(app.value('Total')).toHaveValue(TOTALS.pdf);
  await app.button('Delete: invoice.pdf').click();
  await app.button('Delete 1 invoice').click();
  await expect(page.getByText('Drop or paste')).toBeVisible();
});

test('cancelling a photo in mid-read leaves the other files to be read', async ({ app }) => {
  await app.pick(samplePhoto(), samplePdf());
  await expect(app.item('photo.jpg')).toHaveAttribute('data-stage', 'reading');
  await app.button('Cancel: photo.jpg').click();
  await app.untilRead('invoice.pdf');
  await expect(app.value('Total')).toHaveValue(TOTALS.pdf);
  await expect(app.item('photo.jpg')).toContainText('Cancelled');
});

test('each bad file is named with its cause, and the good one is opened', async ({ app, page }) => {
  const good = samplePdf();
  await app.pick(
    { ...good, name: 'nothing.pdf', buffer: Buffer.alloc(0) },
    { ...good, name: 'cut.pdf', buffer: good.buffer.subarray(0, 200) },
    good,
    { ...good, name: 'notes.pdf', buffer: Buffer.from('Buy milk') },
  );
  await app.untilRead('invoice.pdf');
  await expect(app.value('Total')).toHaveValue(TOTALS.pdf);
  await expect(app.item('nothing.pdf')).toContainText('nothing.pdf is empty');
  await expect(app.item('cut.pdf')).toContainText('cut.pdf is a damaged');
  await app.open('notes.pdf');
  await expect(page.getByRole('main')).toContainText('notes.pdf is not a PDF');
});

test('"not an invoice" can be overruled, and that can be undone', async ({ app, browser }) => {
  await app.review(await print(browser, 'letter.pdf', LETTER));
  await expect(app.item('letter.pdf')).toContainText('Not an invoice');
  await app.button('Read as an invoice').click();
  await expect(app.value('Total')).toHaveAccessibleDescription('To check');
  await app.value('Issue date').click();
  await app.button('Leave empty').click();
  await expect(app.value('Issue date')).toHaveAccessibleDescription(/^Confirmed/);
  await app.type('Total', '15.00');
  expect((await app.downloadedInvoice()).fields.total?.value).toBe('15.00');
  for (let steps = 3; steps > 0; steps--) await app.button('Undo').click();
  await expect(app.button('Read as an invoice')).toBeVisible();
});
