import { expect } from '@playwright/test';
import { generateDocument, toPdf } from '../tools/generator';
import { test } from './app';

test('tables without any rule are shown on the page, with their cells', async ({ app, page }) => {
  const document = generateDocument({
    seed: 'unruled',
    language: 'en',
    rows: 4,
    traps: [],
    layout: {
      info: 'flush',
      table: 'bare',
      tableHeader: 'plain',
      columns: ['description', 'quantity', 'unitPrice', 'amount'],
      tight: false,
      totals: 'plain',
      taxSummary: false,
      bank: 'none',
      partyFrame: 'none',
    },
  });
  await app.review({ name: 'bare.pdf', mimeType: 'application/pdf', buffer: Buffer.from(await toPdf(document)) });
  await app.showLayers('Tables', 'Cells');
  await expect(page.locator('.table')).toHaveCount(3);
  await expect(page.locator('.cell')).toHaveCount(document.pages[0]!.tables.flatMap(({ cells }) => cells).length);
});
