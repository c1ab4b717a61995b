import { expect, it } from 'vitest';
import { documentsOf } from '../edit/file-documents';
import { joinWithPrevious, splitAt } from '../edit/regroup';
import type { Invoice } from '../model/invoice';
import { damagedAmong, type Page } from '../model/page';
import { ReadError } from '../model/reading';
import { numbered, said, statuses, values, warnings } from '../testing/drawn-page';
import { pagesOf } from '../testing/pdf-pages';
import { billContent, flipped, pdfOf, text } from '../testing/pdfs';
import { extract } from './extract';

const BATCH = pdfOf(['AJ-2041', 'AJ-2042', 'AJ-2043'].map((number) => billContent(number)));
const [first, second, third] = (await pagesOf(BATCH)) as [Page, Page, Page];
const lost: Page = { ...first, words: [], damage: 'content' };

function outline(...pages: Page[]): string[] {
  const { invoices, others } = extract(numbered(pages));
  return [
    ...invoices.map((invoice) => [invoice.pages.join('+'), ...warnings(invoice)].join(' ')),
    ...others.map(({ pages, kind }) => `${pages.join('+')} is ${kind}`),
  ];
}

it('sets a lost page apart from whole invoices, and tells the one that it may belong to', () => {
  expect(outline(first, lost, third)).toEqual(['1 split', '3', '2 is damaged']);
  expect(outline(first, lost, lost)).toEqual(['1 split', '2+3 is damaged']);
  expect(outline(lost, third)).toEqual(['2 split', '1 is damaged']);
});

it('keeps a lost page in an invoice that announces it', async () => {
  const [opening] = await pagesOf(pdfOf([billContent() + text('Page 1 of 2', 50, 30)]));
  expect(outline(opening!, lost, third)).toEqual(['1+2 damaged-page', '3']);
});

it('lets what is left of a page swallow no other invoice', () => {
  const cut = (page: Page): Page => ({ ...page, words: page.words.slice(0, -7), damage: 'content' });
  const pagesOfEach = (...pages: Page[]) => extract(numbered(pages)).invoices.map(({ pages }) => pages);
  expect(pagesOfEach(cut(first), second, cut(third))).toEqual([[1], [2], [3]]);
});

it('flags all that is read from a damaged page, unless only a picture is lost', () => {
  const [invoice] = extract([{ ...first, damage: 'content' }]).invoices as [Invoice];
  expect(said(invoice.warnings)).toMatchObject([{ code: 'damaged-page', message: expect.stringContaining('page 1') }]);
  expect(statuses(invoice)).toMatchObject({ invoiceNumber: 'check', total: 'check', iban: 'check' });
  const [pictureless] = extract([{ ...first, damage: 'picture' }]).invoices as [Invoice];
  expect([warnings(pictureless), statuses(pictureless).total]).toEqual([['damaged-page'], 'verified']);
});

it('takes a damaged page for no copy, and for no original', () => {
  expect(outline({ ...second, damage: 'content' }, second)).toEqual(['1 damaged-page', '2']);
});

it('keeps the damage with its page through a join and a split', () => {
  const reading = { name: 'batch.pdf', ...extract(numbered([first, lost, third])) };
  const joined = joinWithPrevious(documentsOf(reading), 1, reading.pages) as Invoice[];
  expect(joined.map(warnings)).toEqual([['damaged-page'], []]);
  expect(splitAt(joined, 2, reading.pages)).toEqual(documentsOf(reading));
});

it('lets no invoice vanish or change unsaid, wherever a bit is turned or the file is cut', async () => {
  const sound = extract([first, second, third]).invoices;
  const shares = Array.from({ length: 80 }, (_, at) => (at + 0.5) / 80);
  const files = shares.flatMap((share, at) => [
    flipped(BATCH, share, at % 8),
    ...(at % 4 === 0 ? [BATCH.subarray(0, share * BATCH.length)] : []),
  ]);
  for (const file of files) {
    const pages = await pagesOf(file).catch((error) =>
      error instanceof ReadError ? undefined : Promise.reject(error),
    );
    if (!pages) continue;
    const { invoices } = extract(pages);
    for (const whole of sound.filter(({ pages: [number] }) => !damagedAmong(pages).includes(number!)))
      expect(invoices.filter((one) => one.pages.includes(whole.pages[0]!)).map(values)).toEqual([values(whole)]);
  }
});
