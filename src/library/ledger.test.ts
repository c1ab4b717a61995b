import { describe, expect, it } from 'vitest';
import type { Invoice } from '../model/invoice';
import { said } from '../testing/drawn-page';
import { addRead, emptyLibrary, invoiceOf, type Facts } from '../testing/library';
import { compared } from './ledger';
import type { Library } from './library';
import { markOf } from './marks';

const FIRST: Facts = {
  'seller.name': 'Alder Joinery Ltd',
  invoiceNumber: 'AJ-2041',
  issueDate: '2025-03-14',
  total: '120.00',
  iban: 'GB82WEST12345698765432',
};
const NEXT: Facts = { ...FIRST, invoiceNumber: 'AJ-2077', issueDate: '2025-04-14' };
const MOVED: Facts = { ...NEXT, iban: 'DE89370400440532013000' };

const marksOf = (invoices: Invoice[]) =>
  compared(invoices.map((invoice, order) => markOf({ id: `${order}`, name: `${order}.pdf`, order }, invoice)));

const cautions = (...all: Facts[]) =>
  marksOf(all.map((facts) => invoiceOf(facts))).map((mark) => mark.cautions.map(({ code }) => code).join());

describe('duplicates', () => {
  it.each<[string, Facts]>([
    ['the same seller and number', { ...FIRST, total: '99.00' }],
    [
      'a scan that has O for 0 and no legal form',
      { ...FIRST, invoiceNumber: 'AJ 2O41', 'seller.name': 'ALDER JOINERY' },
    ],
    ['a scan whose logo gives another name', { ...FIRST, 'seller.name': 'Fine woodwork' }],
    ['a scan whose number is in doubt', { ...FIRST, invoiceNumber: 'AJ-2841?' }],
  ])('warns of %s', (_, later) => expect(cautions(FIRST, later)).toEqual(['', 'duplicate']));

  it.each<[string, Facts]>([
    ['the next month', NEXT],
    ['a second sale of the day', { ...FIRST, invoiceNumber: 'AJ-2042' }],
    ["another seller's same number", { ...FIRST, 'seller.name': 'Birch Cafe Ltd', total: '8.00' }],
    ['a series that starts again', { ...FIRST, issueDate: '2026-03-02', total: '8.00' }],
    ['the credit note that cancels it', { ...FIRST, documentType: 'credit-note' }],
  ])('does not warn of %s', (_, later) => expect(cautions(FIRST, later)).toEqual(['', '']));
});

describe('sellers of one name', () => {
  const first = { ...FIRST, 'seller.name': 'Weber Holz GmbH', 'seller.vatId': 'DE111111111' };
  const second = { ...MOVED, invoiceNumber: 'AJ-2041', 'seller.name': 'Weber Holz AG', 'seller.vatId': 'DE222222222' };

  it('are two firms if their numbers differ, though a third invoice gives the bare name', () => {
    expect(cautions(first, second)).toEqual(['', '']);
    expect(cautions(first, second, { 'seller.name': 'Weber Holz', invoiceNumber: '7' })).toEqual(['', '', '']);
  });

  it('are one where a number is printed without its country, or is of another kind', () => {
    for (const id of ['111111111', '21/815/08150'])
      expect(cautions(first, { ...first, 'seller.vatId': id, total: '9.00' })).toEqual(['', 'duplicate']);
  });

  it('cannot hide a new account behind another VAT number', () => {
    expect(cautions(first, { ...second, 'seller.name': 'Weber Holz GmbH' })).toEqual(['', 'bank-account']);
  });
});

describe('bank accounts', () => {
  it('takes the account of the earliest issue date for the usual one', () => {
    const december = { ...MOVED, invoiceNumber: 'AJ-9', issueDate: '2025-12-01' };
    expect(cautions(december, FIRST, NEXT)).toEqual(['bank-account', '', '']);
  });

  it('warns of both accounts where neither is the earlier', () => {
    const sameDay = { ...FIRST, iban: MOVED.iban, invoiceNumber: 'AA-7' };
    expect(cautions(FIRST, sameDay)).toEqual(['bank-account', 'bank-account']);
    expect(cautions(FIRST, { ...FIRST, iban: MOVED.iban })).toEqual(['bank-account', 'duplicate,bank-account']);
  });

  it('warns of a new account beside the old one, but not of a misreading on offer', () => {
    const told = (value: string) => {
      const later = invoiceOf(NEXT);
      later.fields.iban!.runnersUp = [{ value, text: value, source: 'text' }];
      return marksOf([invoiceOf(FIRST), later])[1]!.cautions.map(({ message }) => said(message));
    };
    expect(told(MOVED.iban!)).toEqual([expect.stringContaining(`${MOVED.iban}, beside the known ${FIRST.iban}`)]);
    expect(told('GB82WEST12345698765482')).toEqual([]);
    expect(cautions(FIRST, { ...NEXT, accountNumber: '55501234' })).toEqual(['', 'bank-account']);
  });

  it('warns of the same number at another bank', () => {
    const at = (bankCode: string) => ({ iban: '', accountNumber: '98765432', bankCode });
    expect(cautions({ ...FIRST, ...at('12-34-56') }, { ...NEXT, ...at('65-43-21') })).toEqual(['', 'bank-account']);
    expect(cautions(FIRST, { ...NEXT, ...at('65-43-21') })).toEqual(['', 'bank-account']);
    for (const code of ['12 34 56', '']) {
      expect(cautions({ ...FIRST, ...at('12-34-56') }, { ...NEXT, ...at(code) })).toEqual(['', '']);
      expect(cautions(FIRST, { ...NEXT, ...at(code) })).toEqual(['', '']);
    }
  });

  it('warns of each invoice with the new account, and not of the old one', () => {
    const later = [
      { ...MOVED, invoiceNumber: 'AJ-3' },
      { ...NEXT, invoiceNumber: 'AJ-4' },
    ];
    expect(cautions(FIRST, MOVED, ...later)).toEqual(['', 'bank-account', 'bank-account', '']);
  });

  it('knows a supplier by its VAT number, unless that is the buyer’s', () => {
    const id = { 'seller.vatId': 'GB123456782' };
    const renamed = { ...MOVED, ...id, 'seller.name': 'Rowan Fittings' };
    expect(cautions({ ...FIRST, ...id }, renamed)).toEqual(['', 'bank-account']);
    expect(cautions({ ...FIRST, ...id }, { ...renamed, 'buyer.vatId': 'GB123456782' })).toEqual(['', '']);
  });

  it('finds a domestic number in its IBAN', () => {
    expect(cautions(FIRST, { ...NEXT, iban: '', accountNumber: '98765432' })).toEqual(['', '']);
    expect(cautions(FIRST, { ...NEXT, iban: '', accountNumber: '55501234' })).toEqual(['', 'bank-account']);
  });
});

describe('in the library', () => {
  const stored = async (library: Library, id: string) =>
    (await library.load(id))!.contents!.invoices[0]!.warnings.map(({ code }) => code).join();

  it('warns of the same bytes, until the first file is deleted', async () => {
    const library = await emptyLibrary();
    const [first, second] = [await addRead(library, 'a.pdf', {}, 'same'), await addRead(library, 'b.pdf', {}, 'same')];
    expect(said((await library.load(second))!.contents!.invoices[0]!.warnings[0]!.message)).toContain('a.pdf');
    expect(await library.originalOf({ fileId: second, page: 1 })).toMatchObject({ fileId: first, page: 1 });
    expect(await library.originalOf({ fileId: first, page: 1 })).toBeUndefined();
    await library.remove([first]);
    expect(await stored(library, second)).toBe('');
  });

  it('trusts a new account once an invoice with it is approved', async () => {
    const library = await emptyLibrary();
    await addRead(library, 'a.pdf', FIRST);
    const second = await addRead(library, 'b.pdf', MOVED);
    const third = await addRead(library, 'c.pdf', { ...MOVED, invoiceNumber: 'AJ-3' });
    await library.save(second, 1, { invoices: [{ ...invoiceOf(MOVED), state: 'exported' }] }, []);
    expect(await stored(library, third)).toBe('bank-account');
    await library.save(second, 2, { invoices: [{ ...invoiceOf(MOVED), approvedAt: '2025-05-01' }] }, []);
    expect(await stored(library, third)).toBe('');
  });
});
