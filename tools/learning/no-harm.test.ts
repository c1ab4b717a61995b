import fc from 'fast-check';
import { expect, it } from 'vitest';
import { correct } from '../../src/edit/correct';
import { layOut } from '../../src/layout/lay-out';
import { applicableTo, withKnowledge } from '../../src/learn/apply-knowledge';
import { subjectsBetween, withTeaching } from '../../src/learn/lessons';
import { isSame } from '../../src/learn/printed';
import { FIELD_NAMES, FIELDS, type FieldName } from '../../src/model/fields';
import type { Invoice } from '../../src/model/invoice';
import { NO_KNOWLEDGE, type Knowledge } from '../../src/model/knowledge';
import { proposeAndDecide } from '../../src/pipeline/extract';
import { teach } from '../../src/pipeline/teach';
import { generateDocument, type DocumentOptions } from '../generator';
import { asText } from '../graph/pages';
import { isRight, withCorrection } from './corrections';

function read(options: DocumentOptions) {
  const truth = generateDocument(options);
  const pages = truth.pages.map((page, at) => layOut(asText(page, at + 1)));
  const { invoice, proposals, document } = proposeAndDecide(pages);
  const again = (known: Knowledge) => withKnowledge(invoice, proposals, document, applicableTo(pages, known)).invoice;
  return { seen: { truth, pages, printed: truth.pages.map(({ words }) => words) }, invoice, again };
}
type Read = ReturnType<typeof read>;

/** Facts of one invoice that the page does not state, and that have another field's value. */
const ONE_OFFS: [FieldName, FieldName][] = [
  ['amountPaid', 'total'],
  ['amountPaid', 'subtotal'],
  ['amountPaid', 'taxTotal'],
  ['discount', 'taxTotal'],
  ['dueDate', 'issueDate'],
  ['paymentDate', 'issueDate'],
  ['paymentDate', 'dueDate'],
  ['orderNumber', 'invoiceNumber'],
];

const ACTS = ['pointing', 'typing', 'one-off', 'slip', 'clearing', 'renaming'] as const;
/** After these, a supplier's next invoices are meant to differ in that field. */
const OVERRULING = ['slip', 'clearing', 'renaming'];
const acts = fc.array(fc.record({ act: fc.constantFrom(...ACTS), a: fc.nat(999), b: fc.nat(999) }), {
  minLength: 1,
  maxLength: 4,
});

function acted({ seen }: Read, invoice: Invoice, act: (typeof ACTS)[number], a: number, b: number) {
  const typed = (field: FieldName, value = '') => {
    const text = FIELDS[field] === 'amount' ? value.replace('.', invoice.conventions.decimalMark) : value;
    const outcome = correct(invoice, { part: 'fields', field }, { by: 'typing', text });
    return { field, after: 'invoice' in outcome ? outcome.invoice : invoice };
  };
  const { fields } = seen.truth;
  const printed = FIELD_NAMES.filter((field) => fields[field]);
  const field = printed[a % printed.length]!;
  if (act === 'renaming') return typed('seller.name', 'The people next door');
  if (act === 'clearing') return typed(field);
  if (act === 'slip') {
    const alike = printed.filter((other) => FIELDS[other] === FIELDS[field]);
    return typed(field, fields[alike[b % alike.length]!]);
  }
  if (act !== 'one-off') return { field, after: withCorrection(seen, invoice, field, act) ?? invoice };
  const unstated = ONE_OFFS.filter(([own, other]) => !fields[own] && fields[other]);
  const [own, other] = unstated[a % unstated.length] ?? [];
  return own ? typed(own, fields[other!]) : { field, after: invoice };
}

const changedIn = (before: Invoice, after: Invoice): FieldName[] =>
  FIELD_NAMES.filter(
    (field) => !isSame(FIELDS[field], before.fields[field]?.value ?? '', after.fields[field]?.value ?? ''),
  );

it('no run of corrections makes a right reading wrong, and undoing it leaves no lesson', () => {
  fc.assert(
    fc.property(fc.nat(99_999), acts, fc.boolean(), (supplier, steps, hasApproved) => {
      const options = { supplierSeed: `harm ${supplier}`, irregular: supplier % 3 === 0 };
      const [first, next] = [1, 3].map((rows) => read({ ...options, seed: `harm ${supplier}/${rows}`, rows })) as [
        Read,
        Read,
      ];
      const approved = hasApproved ? [{ invoice: next.invoice, pages: next.seen.pages }] : [];
      let knowledge = NO_KNOWLEDGE;
      const learn = (before: Invoice, invoice: Invoice): void => {
        const change = {
          from: { fileId: 'first', page: 1 },
          invoice,
          subjects: subjectsBetween(before, invoice),
          at: '',
        };
        knowledge = withTeaching(knowledge, teach(change, first.seen.pages, knowledge, approved));
      };

      let invoice = first.invoice;
      const overruled = new Set<FieldName>();
      for (const { act, a, b } of steps) {
        const { field, after } = acted(first, invoice, act, a, b);
        if (OVERRULING.includes(act)) overruled.add(field);
        learn(invoice, after);
        invoice = after;

        const taught = next.again(knowledge);
        const changed = changedIn(next.invoice, taught);
        const spoiled = changed.filter((name) => {
          const [was, is, label] = [next.invoice.fields[name], taught.fields[name], next.seen.truth.fields[name]];
          // What is flagged, with the lesson or without, comes before a person anyway.
          const isSeen = was?.status === 'check' || (!was && is?.status === 'check');
          return (
            !overruled.has(name) && !isSeen && isRight(name, label, was?.value) && !isRight(name, label, is?.value)
          );
        });
        expect(spoiled).toEqual([]);
        if (hasApproved) expect(changed.filter((name) => next.invoice.fields[name]?.value)).toEqual([]);
      }
      learn(invoice, first.invoice);
      expect(knowledge).toEqual(NO_KNOWLEDGE);
    }),
    { seed: 16, numRuns: 25, endOnFailure: true },
  );
}, 240_000);
