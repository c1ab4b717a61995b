import { expect } from '@playwright/test';
import { samplePhoto } from './documents';
import { test } from './host';

test('dist/ works under a sub-path of a plain host, and asks no other origin for anything', async ({
  app,
  page,
  context,
  host: { asked, missing },
}) => {
  const seen: string[] = [];
  context.on('request', (request) => seen.push(request.url()));
  await expect(app.button('Sample PDF')).toBeVisible();
  expect(asked.filter((url) => /worker|Workspace|vendor/.test(url))).toEqual([]);

  await app.button('Sample PDF').click();
  await app.untilRead('sample-invoice.pdf');
  await expect(page.getByAltText('Page 1')).toBeVisible();
  await app.review(samplePhoto());
  expect((await app.downloadedInvoice()).fields.total?.source).toBe('ocr');
  expect(missing).toEqual([]);
  // The watch on origins, which every test has, sees what the workers ask for too.
  expect(seen.filter((url) => url.includes('/vendor/'))).not.toEqual([]);
});
