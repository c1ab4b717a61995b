import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { billContent, deflated, flipped, forgedContent, pdfOf } from '../src/testing/pdfs';
import { schemaFaults } from '../src/testing/result-schema';
import { test } from './app';
import { tallyproof } from './command';

const pdf = (name: string, buffer: Buffer) => ({ name, mimeType: 'application/pdf', buffer });

const packed = deflated(billContent('AJ-2042'));
const spoilt = { content: { ...packed, data: flipped(packed.data, 0) } };
const BATCH = pdf('batch.pdf', pdfOf([billContent('AJ-2041'), spoilt, billContent('AJ-2043')]));
const FORGED = pdf('forged.pdf', pdfOf([forgedContent()]));
const HIDDEN_ACCOUNT = 'Hidden text on page 1 holds another bank account, GB33BUKB20201555555555';

test('reads the account that is painted over another, and warns of the hidden one', async ({ app, page }) => {
  await app.review(FORGED);
  await expect(page.getByText(HIDDEN_ACCOUNT)).toBeVisible();
  expect(await app.downloadedInvoice()).toMatchObject({
    fields: { iban: { value: 'GB29NWBK60161331926819', status: 'check' }, total: { status: 'verified' } },
    warnings: [{ code: 'hidden-text', fields: ['iban'] }],
  });
  await page.reload();
  await app.open(FORGED.name);
  await expect(page.getByText(HIDDEN_ACCOUNT)).toBeVisible();
});

test('names a damaged page and reads the others, also after a reload and from a backup', async ({ app, page }) => {
  async function expectDamage(): Promise<void> {
    await app.open(BATCH.name);
    await expect(app.item(BATCH.name)).toContainText('Damaged: page 2');
    await app
      .item(BATCH.name)
      .getByRole('button', { name: /^Damaged/ })
      .click();
    await expect(page.getByText('The file is damaged on page 2, where an invoice may be lost.')).toBeVisible();
    const result = JSON.parse((await app.download('JSON')).bytes.toString());
    expect(result).toMatchObject({
      invoices: ['AJ-2041', 'AJ-2043'].map((value) => ({ fields: { invoiceNumber: { value } } })),
      damaged: [{ pages: [2] }],
    });
  }
  await app.review(BATCH);
  await expectDamage();
  await page.reload();
  await expectDamage();

  await app.button('Settings').click();
  const saved = page.waitForEvent('download');
  await app.button('Back up').click();
  const backup = await (await saved).path();
  await app.button('Delete everything…').click();
  await app.button('Delete everything').click();
  await expect(page.getByText('It holds 0 files')).toBeVisible();
  const chooser = page.waitForEvent('filechooser');
  await app.button('Restore…').click();
  await (await chooser).setFiles(backup);
  await expect(page.getByText('Restored 1 file')).toBeVisible();
  await app.button('Inbox').click();
  await expectDamage();
});

test('the command names damaged pages and hidden accounts, and exits 1 for the damage alone', () => {
  const out = test.info().outputPath('out');
  function extracted({ name, buffer }: typeof BATCH) {
    const path = test.info().outputPath(name);
    writeFileSync(path, buffer);
    const { status, stderr } = tallyproof(['extract', path, '--out', out]);
    const result = JSON.parse(readFileSync(`${out}/${name}.json`, 'utf8'));
    expect(schemaFaults(result)).toEqual([]);
    return { status, stderr, result };
  }
  expect(extracted(BATCH)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('batch.pdf is damaged: page 2 cannot be read in full.'),
    result: { invoices: [{ pages: [1] }, { pages: [3] }], others: [{ pages: [2], kind: 'damaged' }] },
  });
  expect(extracted(pdf('lost.pdf', pdfOf([spoilt])))).toMatchObject({
    status: 1,
    result: { error: { code: 'damaged', message: 'lost.pdf is a damaged PDF: page 1 cannot be read.' } },
  });
  expect(extracted(FORGED)).toMatchObject({ status: 0, stderr: expect.stringContaining(HIDDEN_ACCOUNT) });
});
