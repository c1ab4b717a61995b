import { formatPercent, formatTime } from '../content/format';
import { reference } from '../content/identifiers';
import { say, type Voice } from '../content/slots';
import type { Tax } from '../content/totals';
import type { WordLabel } from '../document';
import { cell, type GridCell, type GridRow } from '../layout/grid';
import { field, type Pair, type Scene, type TotalPair } from '../layout/scene';
import type { Paragraph } from '../layout/text';
import { variants } from '../random';

/** A caption and a value that are no field, though they look like one. */
export function remark(scene: Scene, voice: Voice): Pair {
  const { random, locale } = voice;
  const { captions, asides } = locale;
  const kind = random.weighted({ listed: 6, unknown: 3, number: 1.5, date: 1 });
  const wording = {
    listed: asides.remarks,
    unknown: '{Words}',
    number: captions.otherNumber,
    date: captions.otherDate,
  }[kind];
  const values = {
    words: () => say(voice, '{Words}|{Words}|{person}|{Words} {words}|???|{city}'),
    code: () =>
      random.chance(0.6)
        ? reference(random)
        : say(
            voice,
            '!|!#|0!##|?????####?|??-!#/!##?|!###########|?0000000#!#0!0|************####|!#####/!#####|??-!##?!#-####',
          ),
    time: () => formatTime(random),
    date: () => say(voice, '{date}'),
    none: () => '',
  };
  const value =
    kind === 'date' ? 'date' : random.weighted({ words: kind === 'number' ? 0 : 5, code: 5, time: 0.6, none: 1.5 });
  return { caption: [{ text: scene.cased(say(voice, wording)) }], value: [{ text: values[value]() }] };
}

export function remarks(scene: Scene, name: string, count: number): Pair[] {
  const voice = scene.voice(name);
  return Array.from({ length: count }, () => remark(scene, voice));
}

/** The general information with remarks among it, at times with the amount to pay, and at times with no number. */
export function withRemarks(scene: Scene, pairs: Pair[]): Pair[] {
  const random = scene.habit('remarks among');
  const { totals } = scene.invoice;
  const all = pairs
    .filter(({ value }) => value[0]?.label !== 'invoiceNumber' || !scene.quirk('no number', 0.04))
    .map(({ caption, value }) => ({
      caption,
      value: value.map((run) =>
        /Number$/.test(run.label ?? '') && random.chance(0.06) ? { ...run, text: `#${run.text}` } : run,
      ),
    }));
  for (const pair of remarks(scene, 'info remarks', random.pick([0, 0, 0, 1, 1, 2, 3, 5])))
    all.splice(random.int(random.chance(0.7) ? Math.min(2, all.length) : 0, all.length), 0, pair);
  const { seller, buyer } = scene.invoice;
  const strays = [
    ['vatId', 'seller.vatId', seller.vatId, 0.1],
    ['companyId', 'seller.companyId', seller.companyId, 0.03],
    ['email', 'seller.email', seller.email, 0.04],
    ['buyerVatId', 'buyer.vatId', buyer.vatId, 0.06],
    ['buyer', 'buyer.name', buyer.name, 0.04],
  ] as const;
  for (const [caption, label, value, rate] of strays)
    if (value && random.chance(rate))
      all.splice(random.int(0, all.length), 0, scene.pair(caption, field(label, value)));
  const due = scene.amount(totals.amountDue === totals.total ? 'total' : 'amountDue', totals.amountDue, true);
  return random.chance(0.1) ? [...all, scene.pair('amountDue', due)] : all;
}

/** A line among the totals that counts or charges nothing of note. */
export function idleCharge(scene: Scene, voice: Voice): Pair {
  const { random } = voice;
  const key = random.pick(['discount', 'shipping', 'rounding', 'other', 'other'] as const);
  if (key !== 'other' && !scene.invoice.totals[key]) return scene.pair(key, scene.amount(key, 0, false));
  const figure = random.pick([0, 0, random.int(1, 900)]);
  return {
    caption: [{ text: scene.cased(say(voice, `${scene.locale.asides.charges}|{Words}|{Words}`)) }],
    value: [random.chance(0.35) ? { text: String(random.int(1, 30)) } : scene.amount('other', figure, false)],
  };
}

/** What follows a tax's rate where its base is named too: "on 100.00". */
export const baseOf = (scene: Scene, { base }: Tax, row: number): Paragraph => [
  { text: scene.say(scene.locale.asides.levied) },
  { ...scene.amount('tax.base', base, scene.quirk('currency in bases', 0.3)), row },
];

/** The totals with idle lines among them, and with captions that say less, or something else, than they should. */
export function irregularTotals(scene: Scene, usual: TotalPair[]): TotalPair[] {
  const voice = scene.voice('irregular totals');
  const { random, locale } = voice;
  const { totals } = scene.invoice;
  const at = (label: string): number => pairs.findIndex(({ value }) => value[0]?.label === label);
  const reword = (label: string, wording = ''): void => {
    const pair = pairs[at(label)];
    if (pair) pair.caption = pair.caption.slice(0, 1).map((run) => ({ ...run, text: scene.cased(wording) }));
  };
  const pairs = usual.map((pair) => ({ ...pair }));
  if (at('amountDue') < 0 && random.chance(0.25)) reword('total', scene.wording(locale.captions.amountDue));
  if (random.chance(0.1)) reword('subtotal', variants(locale.captions.total)[0]);
  if (at('tax.amount') >= 0 && at('taxTotal') < 0 && random.chance(0.4))
    pairs.splice(at('total'), 0, scene.pair('taxTotal', scene.amount('taxTotal', totals.taxTotal, false)));
  if (at('taxTotal') >= 0 && random.chance(0.08)) {
    const rate = { text: formatPercent(totals.taxes[0]?.rate ?? 0, scene.format), label: 'tax.rate' } as const;
    pairs.splice(at('taxTotal'), 0, { caption: [{ text: scene.column('taxRate') }], value: [rate] });
  }
  const [taxed, tax, discounted] = [pairs[at('taxTotal')], totals.taxes[0], pairs[at('discount')]];
  if (taxed && tax && totals.taxes.length === 1 && random.chance(0.12))
    taxed.caption = [...taxed.caption, ...baseOf(scene, tax, 0)];
  if (discounted && random.chance(0.5))
    discounted.caption = [...discounted.caption, { text: say(voice, '(!%)|!0%|! %') }];
  if (scene.has('no-tax') && random.chance(0.4))
    pairs.splice(at('total'), 0, scene.pair('taxTotal', scene.amount('taxTotal', 0, false)));
  if (at('amountDue') > 0 && random.chance(0.1)) pairs.unshift(...pairs.splice(at('amountDue'), 1));
  for (let left = random.pick([0, 0, 0, 1, 1, 2, 3]); left > 0; left--)
    pairs.splice(random.int(Math.min(1, at('total')), at('total')), 0, idleCharge(scene, voice));
  if (at('subtotal') >= 0 && random.chance(0.08)) pairs.splice(at('subtotal'), 1);
  return pairs;
}

/** Gives a tax summary a column of gross amounts, and a last row that sums each column. */
export function addSummarySums(scene: Scene, rows: GridRow[]): void {
  const { taxes, subtotal, taxTotal, total } = scene.invoice.totals;
  const figure = (label: WordLabel, minor: number): GridCell => cell([scene.amount(label, minor, false)], 'right');
  const gross = subtotal + taxTotal;
  rows[0]?.cells.push(cell([{ text: scene.column('grossAmount') }], 'right'));
  taxes.forEach(({ base, amount }, at) => rows[at + 1]?.cells.push(figure('other', base + amount)));
  const sums = [
    figure('subtotal', subtotal),
    figure('taxTotal', taxTotal),
    figure(gross === total ? 'total' : 'other', gross),
  ];
  if (scene.quirk('summed summary', 0.7))
    rows.push({ cells: [cell([{ text: variants(scene.locale.captions.total)[0] ?? '' }]), ...sums] });
}
