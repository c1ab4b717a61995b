import { expect, it } from 'vitest';
import { filesWith, invoiceWith, written } from '../testing/exports';
import jsonFiles from './json-files';

const fields = { issueDate: '2025-03-14', 'seller.name': 'Alder / Sons', invoiceNumber: '0042', total: '-1200.50' };

it('joins the results of one mail, and holds only the chosen invoices', async () => {
  const [first, second, alone] = filesWith({ fields }, { fields }, { fields });
  const inMail = [first!, second!].map((file) => ({
    ...file,
    origin: { id: 'm', name: 'm.eml', path: file.name },
  }));
  alone!.invoices.push(invoiceWith({ fields }, 2));
  const files = await written(jsonFiles, [inMail[0]!, alone!, inMail[1]!], { only: ['1 1', '2 1', '3 2'] });
  expect(
    await Promise.all(files.map(async (file) => [file.name, JSON.parse(await file.text()).invoices])),
  ).toMatchObject([
    ['m.eml.json', [{ file: '1.pdf' }, { file: '2.pdf' }]],
    ['3.pdf.json', [{ pages: [2] }]],
  ]);
});
