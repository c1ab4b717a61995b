import { describe, expect, it } from 'vitest';
import { toResult } from '../export/json';
import { NO_KNOWLEDGE, type Rule } from '../model/knowledge';
import { valuesToCheck } from '../model/to-check';
import { page, read, values, warnings } from '../testing/drawn-page';
import { bill, pointing, readWith, taught } from '../testing/teaching';

const company = (name: string, issues = false) => ({ companies: [{ id: name, name, ids: [], issues }] });
const rule = (given: Partial<Rule>) => ({
  rules: [{ id: 'r', field: 'custom.Site', kind: 'code', captions: [], side: 'either', ...given } as Rule],
});
const noting = (notes: string) => page(bill({ notes }));

describe('the user’s company', () => {
  const unheaded = page`
    Birch Cafe Ltd                          Alder Joinery Ltd
    3 Quay Street                           12 Mill Lane
    Bristol BS1 2JL                         Leeds LS1 4AB

    Invoice number: AJ-2041
    Invoice date: 14 March 2025
    Total 96.00`;

  it.each([
    ['Birch Cafe', 'Alder Joinery Ltd', '3 Quay Street, Bristol BS1 2JL'],
    ['Alder Joinery', 'Birch Cafe Ltd', '12 Mill Lane, Leeds LS1 4AB'],
  ])('is the buyer where nothing says who is who: %s', (own, seller, address) => {
    const found = values(readWith(company(own), unheaded));
    expect(found).toMatchObject({ 'seller.name': seller, 'buyer.name': `${own} Ltd`, 'buyer.address': address });
  });

  it('stays the seller of an invoice that bills another, with a warning unless it is known to issue them', () => {
    const invoice = readWith(company('Alder Joinery Ltd'), noting(''));
    expect([values(invoice)['seller.name'], warnings(invoice)]).toEqual(['Alder Joinery Ltd', ['own-invoice']]);
    expect(warnings(readWith(company('Alder Joinery Ltd', true), noting('')))).toEqual([]);
  });

  it('changes nothing on an invoice that does not name it', () => {
    expect(readWith(company('Cedar Glass Ltd'), unheaded).fields).toEqual(read(unheaded).fields);
  });
});

describe('a rule', () => {
  it.each<[Partial<Rule>, string, string, string]>([
    [{ captions: ['Site'] }, 'SITE: B-204', 'B-204', 'verified'],
    [{ captions: ['Plot', 'Site'] }, 'Site\nB-204', 'B-204', 'verified'],
    [{ pattern: String.raw`\bB-(\d+)` }, 'Work done at B-204 in May', '204', 'likely'],
    [{ captions: ['Site'], kind: 'text' }, 'Site: Harbour works', 'Harbour works', 'likely'],
    [{ captions: ['Fitted'], kind: 'date' }, 'Fitted: 21 February 2025', '2025-02-21', 'verified'],
    [{ captions: ['Levy'], kind: 'amount' }, 'Levy: 1,204.50', '1204.50', 'verified'],
    [{ captions: ['Site'] }, 'Site: B-204\nSite: C-310', 'B-204', 'check'],
  ])('%j reads %j', (given, notes, value, status) => {
    expect(readWith(rule(given), noting(notes)).custom?.Site).toMatchObject({ value, status });
  });

  it('fills a usual field, and only flags one that is verified otherwise', () => {
    const drawn = noting('Docket: K-7781');
    const ruled = (field: Rule['field']) =>
      readWith(rule({ field, kind: undefined, captions: ['Docket'] }), drawn).fields;
    expect(ruled('orderNumber').orderNumber).toMatchObject({ value: 'K-7781', status: 'verified' });
    expect(ruled('invoiceNumber').invoiceNumber?.status).toBe('check');
  });

  it('keeps to its supplier', () => {
    const found = (name: string) =>
      readWith(rule({ captions: ['Site'], supplier: { name, ids: [] } }), noting('Site: B-204')).custom;
    expect([found('Alder Joinery')?.Site?.value, found('Birch Cafe Ltd')]).toEqual(['B-204', undefined]);
  });

  it('gives way to a correction of its field', () => {
    const [knowledge, drawn] = [
      { ...NO_KNOWLEDGE, ...rule({ captions: ['Site'] }) },
      noting('Site: B-204\nPlot: P-17'),
    ];
    const corrected = taught(drawn, 'custom.Site', pointing(drawn, 'P-17'), knowledge);
    expect(readWith(corrected, noting('Site: B-9\nPlot: P-31')).custom?.Site?.value).toBe('P-31');
  });

  it('puts its field in the result, and among the values to check', () => {
    const invoice = readWith(rule({ captions: ['Site'] }), noting('Site: B-204\nSite: C-310'));
    const result = (one = invoice) => toResult({ name: 'a.pdf', invoices: [one] }).invoices[0];
    expect(result()?.custom?.Site).toMatchObject({ value: 'B-204', page: 1, source: 'text' });
    expect(result(read(noting('')))).not.toHaveProperty('custom');
    expect(valuesToCheck(invoice)).toBe(valuesToCheck({ ...invoice, custom: {} }) + 1);
  });
});
