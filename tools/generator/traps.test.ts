import { expect, it } from 'vitest';
import { generateDocument, TRAP_NAMES, type GeneratedDocument, type TrapName } from './index';
import { TRAPS } from './traps';

const withTrap = (trap: TrapName, seed = 1) => generateDocument({ seed, traps: [trap] });
const printed = ({ pages }: GeneratedDocument, label?: string) =>
  pages
    .flatMap((page) => page.words)
    .filter((word) => !label || word.label === label)
    .map((word) => word.text)
    .join(' ');

it.each<[TrapName, string, RegExp]>([
  ['apostrophe-groups', 'total', /\d'\d{3},\d\d/],
  ['space-groups', 'total', /\d \d{3}\.\d\d/],
  ['lakh-groups', 'total', /\d,\d\d,\d{3}\.\d\d/],
  ['dash-decimals', 'line.amount', /\d,-/],
  ['three-decimals', 'total', /\d,\d{3}\b/],
  ['three-decimal-quantity', 'line.quantity', /\d,000/],
  ['dotted-thousands', 'line.amount', /\d\.\d{3}(?!,)/],
  ['trailing-minus', 'line.amount', /\d-/],
  ['bracket-negatives', 'line.amount', /\(.*\d.*\)/],
  ['credit-suffix', 'line.amount', / CR/],
  ['tax-letter', 'line.amount', /T\b/],
  ['negative-credit-note', 'total', /^-/],
  ['paid-in-full', 'amountDue', /^\D*0[.,]00/],
  ['rounding', 'rounding', /[1-9]/],
  ['rounded-unit-price', 'line.unitPrice', /0[.,]0+1/],
  ['ordinal-date', 'issueDate', /^[A-Z][a-z]+ \d+(st|nd|rd|th), \d{4}/],
  ['first-of-month', 'issueDate', /^1er /],
  ['spaced-date', 'issueDate', /\d\d- \d\d- \d{4}/],
  ['ambiguous-date', 'issueDate', /^(0?\d|1[0-2])\/(0?\d|1[0-2])\/\d{4}/],
  ['placeholder-id', 'buyer.vatId', /^1{11}$/],
])('%s shows in the words of %s', (trap, label, pattern) => {
  for (const seed of [1, 2, 3]) expect(printed(withTrap(trap, seed), label)).toMatch(pattern);
});

it('changes the page for every trap that is not one of the file', () => {
  const seeds = [1, 2, 3];
  const unseen = TRAP_NAMES.filter((trap) => !TRAPS[trap].file && trap !== 'positive-credit-note').filter((trap) =>
    seeds.every((seed) => {
      const document = withTrap(trap, seed);
      const { language, country, kind } = document;
      return (
        JSON.stringify(document.pages) ===
        JSON.stringify(generateDocument({ seed, language, country, kind, traps: [] }).pages)
      );
    }),
  );
  expect(unseen).toEqual([]);
});

it('continues a straddling row on the next page', () => {
  const [first, second] = withTrap('straddling-row').pages.map(({ words }) =>
    words.filter((word) => word.label === 'line.description'),
  );
  expect(second![0]!.row).toBe(first!.at(-1)!.row);
});

it('sets touching tables edge to edge', () => {
  const { tables } = generateDocument({ seed: 1, traps: ['touching-tables'], rows: 3 }).pages[0]!;
  const [items, amounts] = ['items', 'amounts'].map((kind) => tables.find((table) => table.kind === kind)!.box);
  expect(amounts!.top).toBeCloseTo(items!.bottom);
});

it("keeps a specimen's values out of the truth", () => {
  const document = withTrap('specimen-page');
  expect(document.fields).toEqual(generateDocument({ seed: 1, traps: [] }).fields);
  expect(document.pages.at(-1)!.words.every((word) => word.label === 'other')).toBe(true);
});
