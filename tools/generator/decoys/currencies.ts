import { amounts } from '../answers';
import type { Format } from '../content/format';
import type { WordLabel } from '../document';
import type { Story } from '../layout/scene';
import type { Run } from '../layout/text';
import type { Decoy, Teller } from './teller';

/** Roughly what a euro costs. */
const PER_EURO: Record<string, number> = {
  ...{ EUR: 1, USD: 1.1, GBP: 0.86, CHF: 0.96, CZK: 25, PLN: 4.3 },
  ...{ TRY: 35, INR: 90, AUD: 1.65, MYR: 4.9, SGD: 1.45, TND: 3.4 },
};
const FOREIGN_MONEY = { EUR: 'n EUR|n €|EUR n|€n', USD: 'n USD|USD n|US$n', GBP: 'n GBP|£n', CHF: 'CHF n|n CHF' };

/** Bills in a foreign currency, and gives what is needed to repeat its amounts in the seller's own. */
function goAbroad(teller: Teller) {
  const { scene, random } = teller;
  const { region } = scene.locale;
  const home = region.currency;
  const homeFormat: Format = { ...scene.format, whole: 'zeros' };
  const foreign = random.pick((['EUR', 'EUR', 'EUR', 'USD', 'GBP', 'CHF'] as const).filter((code) => code !== home));
  region.currency = foreign;
  Object.assign(scene.format, { money: random.phrase(FOREIGN_MONEY[foreign]), decimals: 2 });
  const fair = (PER_EURO[home] ?? 1) / (PER_EURO[foreign] ?? 1);
  const price = (fair * random.between(0.93, 1.07)).toFixed(fair > 10 ? 3 : 4);
  const convert = (minor: number) => Math.round(minor * Number(price) * 10 ** (homeFormat.decimals - 2));
  const { subtotal, taxTotal } = scene.invoice.totals;
  const sums = { homeSubtotal: convert(subtotal), homeTaxTotal: convert(taxTotal), homeTotal: 0 };
  sums.homeTotal = sums.homeSubtotal + sums.homeTaxTotal;
  const shown = price.replace('.', scene.format.point);
  const rate: Run = {
    text: random.pick([shown, `1 ${foreign} = ${shown} ${home}`, `${shown} ${home}/${foreign}`]),
    label: 'exchangeRate',
    value: price,
    unbroken: true,
  };
  const amount = (label: WordLabel, minor: number, signed: boolean) => scene.amount(label, minor, signed, homeFormat);
  const answers: Story['answers'] = {
    homeCurrency: [home],
    ...Object.fromEntries(
      Object.entries(sums).map(([name, minor]) => [name, [...amounts({ format: homeFormat }, minor), null]]),
    ),
  };
  const sum = (name: keyof typeof sums, signed: boolean): Run => {
    answers[name] = amounts({ format: homeFormat }, sums[name]);
    return amount(name, sums[name], signed);
  };
  return { home, foreign, rate, convert, amount, sum, answers };
}

const REPEATED = [
  ['subtotal', 'homeSubtotal'],
  ['taxTotal', 'homeTaxTotal'],
  ['total', 'homeTotal'],
] as const;

export const homeTotals: Decoy = {
  isPlain: true,
  layout: { totals: 'lined' },
  tell(teller) {
    const { scene, random } = teller;
    const { home, foreign, rate, sum, answers } = goAbroad(teller);
    const caption = (key: (typeof REPEATED)[number][0]) => scene.caption(key).text;
    const rated = teller.pair('rate', rate);
    const rateLine = teller.prose(scene.inline(rated));
    const heading = teller.heading(teller.word('converted', { home }));
    const ways: (() => Story)[] = [
      () => {
        const pairs = REPEATED.map(([key, name]) => teller.captioned(`${caption(key)} ${home}`, sum(name, false)));
        return { totals: (usual) => [...usual, rated, ...pairs] };
      },
      () => {
        const pairs = REPEATED.map(([key, name]) => teller.captioned(caption(key), sum(name, true)));
        return { ...teller.among([rated]), after: [teller.pairs(pairs)] };
      },
      () => {
        const figures = REPEATED.map(([, name]) => sum(name, false));
        return {
          after: [teller.group(heading, teller.table(teller.tripleHeader(), [figures], { left: 0 }), rateLine)],
        };
      },
      () => {
        const { totals } = scene.invoice;
        const rows = REPEATED.map(([key, name]) => [caption(key), teller.figure(totals[key], key), sum(name, false)]);
        return { sums: teller.table(['', foreign, home], rows), after: [rateLine] };
      },
      () => ({ after: [teller.prose(teller.say('homeTax', { home, rate, amount: sum('homeTaxTotal', true) }))] }),
      () => ({ after: [teller.prose(teller.say('homeTotal', { home, rate, amount: sum('homeTotal', true) }))] }),
    ];
    return { ...random.pick(ways)(), answers };
  },
};

export const homeTaxSummary: Decoy = {
  isPlain: true,
  layout: { taxSummary: false },
  tell(teller) {
    const { scene, random } = teller;
    const { home, rate, convert, amount, sum, answers } = goAbroad(teller);
    const { taxes, total } = scene.invoice.totals;
    const isHeaded = random.chance(0.7);
    const sums = REPEATED.map(([, name]) => sum(name, !isHeaded));
    const rows = taxes.map((tax) => {
      const [base, levied] = [convert(tax.base), convert(tax.amount)];
      const figures = [base, levied, base + levied].map((minor) => amount('other', minor, !isHeaded));
      return [teller.percent(tax.rate), ...(taxes.length === 1 ? sums : figures)];
    });
    const summary = teller.table(
      [scene.column('taxRate'), ...teller.tripleHeader()],
      taxes.length > 1 || random.chance(0.5) ? [...rows, [teller.total, ...sums]] : rows,
    );
    const block = teller.group(
      teller.heading(isHeaded ? teller.word('homeSummary', { home }) : ''),
      summary,
      teller.prose(scene.inline(teller.pair('rate', rate))),
    );
    const only = { ...scene.pair('total', teller.money(total, 'total')), isMain: true };
    return { totals: () => [only], [random.pick(['beforeSums', 'after'] as const)]: [block], answers };
  },
};
