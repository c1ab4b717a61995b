import { expect, it } from 'vitest';
import { addRead, emptyLibrary, invoiceOf } from '../testing/library';
import { tabOn } from '../testing/working-files';
import { approvedLike } from './approved-like';
import { markApproved } from './invoice-states';

it('gives the five latest approved invoices of a seller, but for the one that asks', async () => {
  const library = await emptyLibrary();
  const refs = [];
  for (const [at, name] of [...Array<string>(8).fill('Alder Joinery Ltd'), 'Cedar Glass Ltd'].entries())
    refs.push({ fileId: await addRead(library, `${at}`, { 'seller.name': name, invoiceNumber: `N${at}` }), page: 1 });
  await markApproved(tabOn(library).files, refs.toSpliced(6, 1));
  const found = await approvedLike(library.database, [invoiceOf({ 'seller.name': 'Alder Joinery' })], refs[7]!);
  expect(found.map(({ invoice }) => invoice.fields.invoiceNumber?.value)).toEqual(['N5', 'N4', 'N3', 'N2', 'N1']);
});
