import { expect } from '@playwright/test';
import { test } from './app';
import { expectAccessible } from './axe';
import { bill } from './bills';

test('suppliers are merged and parted, and their accounts trusted, in their records', async ({ app, page }) => {
  const renamed = await bill(2, { seller: 'Rowan Fittings Ltd', iban: 'DE89 3704 0044 0532 0130 00' });
  await app.pick(renamed, await bill(1));
  await app.untilAllRead(2);
  const warnings = page.getByRole('list', { name: 'Warnings' });
  const suppliers = page.getByRole('region', { name: 'Suppliers' });

  await app.button('Settings').click();
  await app.button('Merge Alder Joinery Ltd with another supplier').click();
  await page.getByRole('combobox', { name: 'Merge with' }).selectOption('Rowan Fittings Ltd');
  await app.button('Merge').click();
  await expect(suppliers.getByRole('article')).toHaveCount(1);

  await page.reload();
  await app.button('Inbox').click();
  await app.open('bill-2.pdf');
  await expect(warnings).toContainText('The bank account has changed: bill-1.pdf has GB82WEST12345698765432');
  await app.button('Show the supplier').click();
  await expect(suppliers).toBeFocused();
  await app.button('Trust DE89370400440532013000').click();
  await expect(suppliers.getByRole('list', { name: 'Bank accounts' }).getByRole('listitem')).toContainText([
    'Not trusted',
    'Trusted',
  ]);
  await expectAccessible(page);

  await app.button('Part Rowan Fittings Ltd from this supplier').click();
  await suppliers.getByRole('searchbox').clear();
  await expect(suppliers.getByRole('article')).toContainText(['Usual, not yet trusted', 'Stop trusting']);
  await app.button('Inbox').click();
  for (const name of ['bill-1.pdf', 'bill-2.pdf']) await expect(app.item(name)).toContainText('Nothing to check');
});
