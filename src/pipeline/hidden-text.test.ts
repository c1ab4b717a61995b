import { describe, expect, it } from 'vitest';
import { keepingEdits } from '../edit/keep-edits';
import { joinWithPrevious, splitAt } from '../edit/regroup';
import { fromStored, toStored } from '../layout/stored-pages';
import type { Invoice } from '../model/invoice';
import { NO_KNOWLEDGE } from '../model/knowledge';
import { withLayerFacts } from '../read/layer-facts';
import { said, scanned, statuses, values, warnings } from '../testing/drawn-page';
import { pagesOf } from '../testing/pdf-pages';
import { billContent, forgedContent, IBAN_AT, IBANS, pdfOf, text, TOTAL_AT, whiteOut } from '../testing/pdfs';
import { changed, typing } from '../testing/teaching';
import { extract } from './extract';
import { reread } from './reread';

const BILL = billContent();
const unseen = (content: string) => `q 1 g ${content} Q `;
/** Old text, a box over it, and then the invoice. */
const under = (old: string, x: number, y: number) => text(old, x, y) + whiteOut(x, y, old.length) + BILL;
const invoiceOf = async (...contents: string[]) => extract(await pagesOf(pdfOf(contents))).invoices[0]!;

it('reads the account that a person sees, flags it, and names the hidden one', async () => {
  const invoice = await invoiceOf(forgedContent());
  expect(said(invoice.fields.iban)).toMatchObject({
    value: 'GB29NWBK60161331926819',
    status: 'check',
    reason: expect.stringContaining('hidden text has GB33BUKB20201555555555'),
  });
  expect(said(invoice.warnings)).toEqual([
    {
      code: 'hidden-text',
      fields: ['iban'],
      message: expect.stringContaining('page 1 holds another bank account, GB33BUKB20201555555555'),
    },
  ]);
  expect(statuses(invoice).total).toBe('verified');
});

it('flags a total over another, although the sums prove it', async () => {
  const invoice = await invoiceOf(under('420.00', ...TOTAL_AT));
  expect(invoice.fields.total).toMatchObject({ value: '120.00', status: 'check' });
  expect(said(invoice.warnings)).toMatchObject([
    { fields: ['total'], message: expect.stringContaining('holds 420.00 where the page shows 120.00') },
  ]);
});

describe('hidden text is warned of', () => {
  it.each([
    ['with an account where the page has none', billContent('A-1', '') + unseen(text(IBANS.other, 50, 100)), 'iban'],
    [
      'with an account that only the footer still shows',
      under(IBANS.other, ...IBAN_AT) + text(IBANS.other, 50, 40),
      'iban',
    ],
    ['with an account number', BILL + unseen(text('Bank account number: 40718253', 50, 100)), 'iban'],
    ['with a total elsewhere', BILL + unseen(text('Total', 50, 100) + text('980.00', 200, 100)), 'total'],
    ['with a total beyond the page', BILL + text('Total: 980.00', 50, -40), 'total'],
    [
      'with one digit of the total',
      billContent('A-1', '', '720.00') + whiteOut(...TOTAL_AT, 1) + text('1', ...TOTAL_AT),
      'total',
    ],
    ['with the amount of a line', under(' 60.00', 480, 572), 'lines'],
  ])('%s', async (_, content, field) => {
    const invoice = await invoiceOf(content);
    expect(invoice.warnings).toMatchObject([{ code: 'hidden-text', fields: [field] }]);
    expect(values(invoice).total).toBe('120.00');
    const concerned = field === 'lines' ? invoice.lines[0]!.amount : invoice.fields[field];
    expect(concerned?.status ?? 'check').toBe('check');
  });
});

describe('hidden text is harmless', () => {
  const overflow = text('Oak shelf'.padEnd(64, '.') + ' was at 95.00', 50, 572).replace('....', ' long');
  it.each([
    ['that repeats the page', unseen(BILL) + BILL],
    ['that repeats the page a row off', unseen(`1 0 0 1 0 15 cm ${BILL}`) + BILL],
    ['that runs out of its cell', `q 40 560 66 30 re W n ${overflow} Q ${BILL}`],
    ['that is a template’s amount', under('  0.00', ...TOTAL_AT) + unseen(text('Total: 9,999.99', 50, 100))],
    ['that is a template’s account', under('GB00 XXXX 0000 0000 0000 00', ...IBAN_AT)],
    [
      'that is last month’s number and date',
      text('AJ-1987', 436, 680) + text('14.02.2025', 424, 667) + whiteOut(420, 680, 20) + whiteOut(420, 667, 20) + BILL,
    ],
    ['that is a figure which nothing names', BILL + unseen(text('17.35', 200, 100))],
  ])('%s', async (_, content) => {
    const invoice = await invoiceOf(content);
    expect(warnings(invoice)).toEqual([]);
    expect(values(invoice)).toMatchObject({ invoiceNumber: 'AJ-2041', issueDate: '2025-03-14', total: '120.00' });
  });
});

it('holds only an IBAN in the same place against a scan', async () => {
  const [shown] = await pagesOf(pdfOf([BILL]));
  const warningsWith = async (content: string) => {
    const [layer] = await pagesOf(pdfOf([`3 Tr ${content}`]));
    return warnings(extract([withLayerFacts(scanned(shown!), layer)]).invoices[0]!);
  };
  expect(await warningsWith(billContent('A-1', IBANS.other))).toEqual(['hidden-text']);
  expect(await warningsWith(billContent('A-1', IBANS.shown.replace('68', '66'), '128.00'))).toEqual([]);
});

it('keeps the warning through a correction, storing, a new reading, a split and a join', async () => {
  const { pages: read, invoices } = extract(await pagesOf(pdfOf([forgedContent(), text('Thank you.', 50, 700)])));
  const pages = JSON.parse(JSON.stringify(read.map(toStored))).map(fromStored);
  const corrected = changed(invoices[0]!, 'buyer.name', typing('Birch Bar Ltd'));
  const knowledge = { ...NO_KNOWLEDGE, companies: [{ id: 'own', name: 'Birch Cafe Ltd', ids: [], issues: false }] };
  const [fresh] = reread('file', { pages, invoices: [corrected] }, knowledge);
  const parts = splitAt([keepingEdits(corrected, fresh!)], 2, pages) as Invoice[];
  const [joined] = joinWithPrevious(parts, 1, pages) as Invoice[];
  for (const invoice of [corrected, keepingEdits(corrected, fresh!), parts[0]!, joined!])
    expect([warnings(invoice), statuses(invoice).iban]).toEqual([['hidden-text'], 'check']);
  expect(warnings(parts[1]!)).toEqual([]);
  expect(warnings(changed(joined!, 'iban', { by: 'confirming' }))).toEqual(['hidden-text']);
});
