import { expect, it } from 'vitest';
import { layOut } from '../layout/lay-out';
import { message } from '../messages/message';
import { english } from '../messages/words';
import { page, read, scanned, statuses, values, warnings } from '../testing/drawn-page';
import { alternativesTo, correct } from './correct';

const drawn = scanned(page`
  Rechnung Nr. 2041                         Datum: 03.04.2024

  Bezeichnung          Menge     Preis     Betrag
  Eichenbrett              2     30,00      60,00
  Winkel                   4     10,00      40,00

                       Nettobetrag         100,00
                       MwSt. 19%            19,00
                       Gesamtbetrag        179,00`);
const misread = read(drawn);
const field = (name) => ({ part: 'fields', field: name });
const typed = (invoice, name, text) => correct(invoice, field(name), { by: 'typing', text });

it('runs the checks again after each correction', () => {
  expect([statuses(misread).subtotal, warnings(misread)]).toEqual(['check', ['totals']]);
  const { invoice } = typed(misread, 'total', '119,00');
  expect(statuses(invoice)).toMatchObject({ total: 'edited', subtotal: 'verified', taxTotal: 'verified' });
  expect(warnings(invoice)).toEqual([]);
  expect(statuses(typed(invoice, 'total', '120').invoice)).toMatchObject({ total: 'edited', subtotal: 'check' });
});

it('keeps what was read on offer', () => {
  expect(typed(misread, 'total', '119').invoice.fields.total.runnersUp[0].value).toBe('179.00');
});

it('offers the other reading of a value that was read in two ways', () => {
  const { fields, conventions } = read(scanned(drawn, 0.95, { '03.04.2024': '08.04.2024' }));
  expect(alternativesTo(fields.issueDate, 'date', conventions)).toMatchObject([
    { value: '2024-04-08', text: '08.04.2024', box: fields.issueDate.box },
  ]);
  expect(alternativesTo(misread.fields.issueDate, 'date', conventions)).toEqual([]);
});

it('reads typed dates in the document’s order', () => {
  expect(values(typed(misread, 'dueDate', '2.5.24').invoice).dueDate).toBe('2024-05-02');
});

it('says why a text is no value of the field', () => {
  const problem = message('unread.date', { text: 'soon' });
  expect(typed(misread, 'dueDate', 'soon')).toEqual({ problem });
  expect(english.say(problem)).toBe('“soon” is not a date, such as 31 March 2025.');
});

it('takes the value, without its caption, from words that are pointed at', () => {
  const words = drawn.words.filter(({ text }) => ['Datum:', '03.04.2024'].includes(text));
  const { invoice } = correct(misread, field('deliveryDate'), { by: 'pointing', page: layOut(drawn), words });
  expect(invoice.fields.deliveryDate).toMatchObject({ value: '2024-04-03', status: 'edited', page: 1 });
});

it('leaves a cleared value out of the checks', () => {
  const { invoice } = typed(misread, 'total', '');
  expect(invoice.warnings.map(({ message }) => message.key)).toEqual(['warning.noTotal']);
});

it('tells a value that was confirmed from one that was changed', () => {
  const confirmed = (invoice, name) => correct(invoice, field(name), { by: 'confirming' }).invoice;
  const accepted = confirmed(misread, 'total');
  expect(accepted.fields.total).toMatchObject({ value: '179.00', status: 'confirmed', source: 'ocr' });
  const changed = typed(accepted, 'total', '119').invoice;
  expect(changed.fields.total.runnersUp[0].value).toBe('179.00');
  expect(statuses(confirmed(changed, 'total')).total).toBe('edited');
  expect(typed(misread, 'currency', '').invoice.fields.currency.status).toBe('confirmed');
});

it('keeps the rows that it does not change, so that the history of a long invoice stays small', () => {
  const { lines } = correct(misread, { part: 'lines', row: 0, field: 'quantity' }, { by: 'typing', text: '3' }).invoice;
  expect(lines.map((row) => misread.lines.indexOf(row))).toEqual([-1, 1]);
});
