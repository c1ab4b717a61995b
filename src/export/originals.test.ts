import { expect, it } from 'vitest';
import { filesWith, invoiceWith, textsIn } from '../testing/exports';
import { Job } from './job';
import originals from './originals';
import { asOneFile } from './zip';

const fields = { issueDate: '2025-03-14', 'seller.name': 'Alder / Sons', invoiceNumber: '0042', total: '-1200.50' };

it('names each original by its date, seller and number, and packs it once', async () => {
  const batch = { id: 'b', name: 'scan.TIF', invoices: [invoiceWith({ fields }), invoiceWith({ fields }, 2)] };
  const files = [...filesWith({ fields }, { fields }, { fields: { issueDate: '2025-01-02' } }), batch];
  const zip = await asOneFile(
    new Job(originals, files).write(async (id) => new Blob([id])),
    'all.zip',
  );
  expect(await textsIn(zip)).toEqual({
    '2025-03-14 Alder _ Sons 0042.pdf': '1',
    '2025-03-14 Alder _ Sons 0042 (2).pdf': '2',
    '2025-01-02 3.pdf': '3',
    '2025-03-14 Alder _ Sons 0042 and 1 more.tif': 'b',
  });
});

it('fails, and does not hang, when an original cannot be fetched', async () => {
  const job = new Job(originals, filesWith({ fields }, { fields }, { fields }));
  const fetched = job.write(async (id) => (id === '3' ? Promise.reject(new Error('gone')) : new Blob([id])));
  await expect(asOneFile(fetched, 'all.zip')).rejects.toThrow('gone');
});
