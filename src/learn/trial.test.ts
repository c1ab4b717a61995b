import { describe, expect, it } from 'vitest';
import type { FieldKey } from '../model/fields';
import { NO_KNOWLEDGE, type Knowledge, type Rule, type Subject } from '../model/knowledge';
import { page, read, scanned, statuses, values } from '../testing/drawn-page';
import { bill, changed, laidOut, learned, pointing, readWith, taught, typing } from '../testing/teaching';
import { insisting, withoutLessons } from './lessons';
import { comesOfRule } from './rule-lessons';

const noting = (notes = '', rows = 1) => page(bill({ notes, rows }));
const objections = ({ suppliers }: Knowledge) =>
  suppliers.flatMap(({ lessons }) => lessons.map(({ withheld }) => withheld));
const FIRST = { fileId: 'first', page: 1 };

describe('what is printed for another field', () => {
  it.each<[FieldKey, string, Subject, string]>([
    ['amountPaid', '96.00', 'total', ''],
    ['amountPaid', '96.00', 'total', 'Slip: 96.00'],
    ['discount', '16.00', 'taxTotal', ''],
    ['shipping', '40.00', 'columns', ''],
    ['dueDate', '14 March 2025', 'issueDate', ''],
    ['dueDate', '14 March 2025', 'issueDate', 'Stamp: 14 March 2025'],
    ['deliveryDate', '14 March 2025', 'issueDate', ''],
    ['orderNumber', 'AJ-2041', 'invoiceNumber', ''],
  ])('teaches nothing of %s, typed as %s', (field, text, subject, notes) => {
    for (const seen of subject === 'columns' ? [page] : [page, (drawn) => scanned(page(drawn))]) {
      const knowledge = taught(seen(bill({ notes })), field, typing(text));
      const next = seen(bill({ notes: notes.replace('96', '288'), rows: 3 }));
      expect(objections(knowledge)).toEqual([{ kind: 'taken', subject }]);
      expect(readWith(knowledge, next)).toEqual(read(next));
    }
  });

  it('teaches nothing where it is shown, unless the two often are one', () => {
    const [drawn, next] = [noting(), noting('', 3)];
    expect(readWith(taught(drawn, 'amountPaid', pointing(drawn, '96.00')), next)).toEqual(read(next));
    const twin = taught(drawn, 'paymentReference', pointing(drawn, 'AJ-2041'));
    expect(values(readWith(twin, next))).toMatchObject({ invoiceNumber: 'AJ-2041', paymentReference: 'AJ-2041' });
  });

  it('leaves a place of its own to be shown', () => {
    const drawn = noting('Kitty: 96.00');
    const words = drawn.words.slice(-1);
    const knowledge = taught(drawn, 'amountPaid', { by: 'pointing', page: laidOut(drawn)[0]!, words });
    expect(values(readWith(knowledge, noting('Kitty: 50.00', 3))).amountPaid).toBe('50.00');
  });

  it('is free once that field is corrected too, in either order', () => {
    const drawn = noting('Docket: K-7781');
    const steps = [
      ['orderNumber', pointing(drawn, 'AJ-2041')],
      ['invoiceNumber', pointing(drawn, 'K-7781')],
    ] as const;
    for (const order of [steps, steps.toReversed()]) {
      let [invoice, knowledge] = [read(drawn), NO_KNOWLEDGE];
      for (const [field, correction] of order) {
        const after = changed(invoice, field, correction);
        [invoice, knowledge] = [after, learned(knowledge, drawn, invoice, after)];
      }
      const next = page(bill({ notes: 'Docket: K-9034', number: 'AJ-2042' }));
      expect(values(readWith(knowledge, next))).toMatchObject({ invoiceNumber: 'K-9034', orderNumber: 'AJ-2042' });
    }
  });

  it('is not taken by a lesson that an earlier release has stored', () => {
    const drawn = noting();
    const stored = JSON.stringify(taught(drawn, 'total', { by: 'confirming' }));
    const knowledge = JSON.parse(stored.replace('"total","value"', '"amountPaid","value"').replace('nothing', 'value'));
    expect(knowledge.suppliers[0].lessons[0].field).toBe('amountPaid');
    expect(readWith(knowledge, noting('', 3)).fields).toEqual(read(noting('', 3)).fields);
  });

  it('stays where that field has no caption, and the lesson’s value is flagged', () => {
    const dated = (day: number) => page([bill()[0]!.replace('Invoice date: 14', `${day}`)]);
    const invoice = readWith(taught(dated(14), 'dueDate', typing('14 March 2025')), dated(21));
    expect([values(invoice).issueDate, statuses(invoice).dueDate]).toEqual(['2025-03-21', 'check']);
  });
});

describe('a name that is given to a seller', () => {
  const from = (name: string, ...more: string[]) =>
    page(
      bill({
        seller: [name, '12 Mill Lane', 'Leeds LS1 4AB', ...more].filter(Boolean),
        notes: 'IBAN: GB29 NWBK 6016 1331 9268 19',
      }),
    );
  const others = [from('Cedar Glass Ltd'), from('Cedar Glass Ltd', 'VAT number: GB 434 0314 94')];

  it.each([
    ['Alder Joinery Ltd', 'The carpenters'],
    ['Alder Joinery Ltd', 'Alder Joinery Ltd (Leeds)'],
    ['Alder Joinery Ltd', 'Alder Joinery'],
    ['', 'The carpenters'],
  ])('in the place of “%s”, as “%s”, goes to no other firm with its account and address', (printed, name) => {
    const knowledge = taught(from(printed), 'seller.name', typing(name));
    expect(values(readWith(knowledge, from(printed)))['seller.name']).toBe(name);
    for (const other of [...others, ...others.map((one) => scanned(one))])
      expect(readWith(knowledge, other).fields).toEqual(read(other).fields);
  });

  it('goes to no other firm of its tax group', () => {
    const vat = 'VAT number: GB 980 7806 84';
    const knowledge = taught(from('Alder Joinery Ltd', vat), 'seller.name', typing('The carpenters'));
    expect(values(readWith(knowledge, from('Cedar Glass Ltd', vat)))['seller.name']).toBe('Cedar Glass Ltd');
  });

  it('stays apart from the one that is given to such a firm', () => {
    const one = taught(from('Alder Joinery Ltd'), 'seller.name', typing('The carpenters'));
    const both = taught(from('Cedar Glass Ltd'), 'seller.name', typing('The glaziers'), one, 'second');
    const names = ['Alder Joinery Ltd', 'Cedar Glass Ltd'].map(
      (name) => values(readWith(both, from(name)))['seller.name'],
    );
    expect(names).toEqual(['The carpenters', 'The glaziers']);
  });
});

describe('an approved invoice', () => {
  const [drawn, earlier, next] = [noting('Docket: K-7781'), noting('Docket: K-1002', 2), noting('Docket: K-9034', 3)];
  const beside = (invoice = read(earlier), field: FieldKey = 'invoiceNumber') =>
    learned(NO_KNOWLEDGE, drawn, read(drawn), changed(read(drawn), field, pointing(drawn, 'K-7781')), 'first', [
      { invoice, pages: laidOut(earlier) },
    ]);

  it('withholds a lesson that would change it, until the person insists', () => {
    expect(objections(beside())).toEqual([{ kind: 'approved', subject: 'invoiceNumber', number: 'AJ-2041' }]);
    expect(readWith(beside(), next)).toEqual(read(next));
    expect(values(readWith(insisting(beside(), FIRST, 'invoiceNumber'), next)).invoiceNumber).toBe('K-9034');
  });

  it('is held against earlier lessons once a later correction makes its supplier known', () => {
    const bare = (rows: number) => page(bill({ seller: ['Alder Joinery Ltd'], notes: 'Docket: GB980780684X', rows }));
    const approved = [{ invoice: read(bare(2)), pages: laidOut(bare(2)) }];
    const named = changed(read(bare(1)), 'seller.name', typing('The carpenters'));
    const one = learned(NO_KNOWLEDGE, bare(1), read(bare(1)), named, 'first', approved);
    const both = learned(
      one,
      bare(1),
      named,
      changed(named, 'seller.companyId', typing('GB980780684X')),
      'first',
      approved,
    );
    expect(objections(one)).toEqual([undefined]);
    expect(values(readWith(both, bare(2)))['seller.name']).toBe('Alder Joinery Ltd');
    expect(objections(both)).toContainEqual(expect.objectContaining({ kind: 'approved', subject: 'seller.name' }));
  });

  it('lets one pass that agrees with it, or that finds what it lacks', () => {
    expect(objections(beside(changed(read(earlier), 'invoiceNumber', typing('K-1002'))))).toEqual([undefined]);
    expect(objections(beside(read(earlier), 'orderNumber'))).toEqual([undefined]);
  });
});

it('takes an amount that is typed with other decimals for a confirmation', () => {
  const [lesson] = taught(noting(), 'taxTotal', typing('16')).suppliers[0]!.lessons;
  expect(lesson).toMatchObject({ overruled: 'nothing' });
});

it('leads from a value to the lesson that gave or emptied it', () => {
  const drawn = noting('Docket: K-7781\nOrder number: 5512');
  const cleared = taught(drawn, 'orderNumber', typing(''));
  const knowledge = taught(drawn, 'customerNumber', pointing(drawn, 'K-7781'), cleared);
  const { fields } = readWith(knowledge, noting('Docket: K-9034\nOrder number: 5513', 2));
  const led = Object.entries(fields).flatMap(([field, { basis }]) => (basis?.lesson ? [[field, basis.lesson]] : []));
  expect(Object.fromEntries(led)).toEqual({ orderNumber: FIRST, customerNumber: FIRST });
});

it.each<[Partial<Rule>, FieldKey, number]>([
  [{ field: 'custom.Docket', captions: ['Van'] }, 'custom.Docket', 0],
  [{ captions: ['Docket'] }, 'orderNumber', 0],
  [{ pattern: String.raw`K-\d+` }, 'orderNumber', 0],
  [{ captions: ['Docket'], supplier: { name: 'Alder Joinery', ids: [] } }, 'orderNumber', 0],
  [{ captions: ['Docket'], supplier: { name: 'Cedar Glass', ids: [] } }, 'orderNumber', 1],
  [{ captions: ['Van'] }, 'orderNumber', 1],
  [{ captions: ['Docket'] }, 'customerNumber', 1],
])('takes with the rule %j a lesson on %s only if it comes of it', (given, field, left) => {
  const rule: Rule = { id: 'r', field: 'orderNumber', captions: [], side: 'either', ...given };
  const drawn = noting('Docket: K-7781\nVan: V-12');
  const knowledge = taught(drawn, field, pointing(drawn, 'K-7781'), { ...NO_KNOWLEDGE, rules: [rule] });
  expect(knowledge.suppliers).toHaveLength(1);
  expect(withoutLessons(knowledge, comesOfRule(rule, knowledge)).suppliers).toHaveLength(left);
});
