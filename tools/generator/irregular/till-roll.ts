import { formatTime } from '../content/format';
import { say } from '../content/slots';
import { taxCaption } from '../layout/amounts';
import { NOTHING, spread, stack, typed, type Align, type Block } from '../layout/blocks';
import type { GridRow } from '../layout/grid';
import { addressRuns, joined } from '../layout/parties';
import { field, type Scene } from '../layout/scene';
import { plain, text, type Paragraph, type Run, type TextStyle } from '../layout/text';
import { variants } from '../random';
import { sentence } from './asides';
import { baseOf, idleCharge, remark } from './pairs';
import { looseDetails } from './party-block';

export interface Roll {
  scene: Scene;
  style: TextStyle;
  width: number;
  /** Puts runs in capitals if the till prints nothing else. */
  cased: (runs: Paragraph) => Paragraph;
}

/** A till's sums, in which several lines are called a total and the last of them before the payment is the one. */
export function looseSums(
  scene: Scene,
  taxRows: GridRow[],
  row: (caption: Paragraph, value: Run) => GridRow,
): GridRow[] {
  const voice = scene.voice('loose sums', true);
  const { random, locale } = voice;
  const { totals } = scene.invoice;
  const { captions, till } = locale;
  const withCurrency = random.chance(0.35);
  const said = (phrases: string, label: 'other' | 'total' | 'subtotal' | 'rounding', minor: number): GridRow =>
    row(
      [{ text: scene.wording(phrases), ...(label !== 'other' && { captionOf: label }) }],
      scene.amount(label, minor, withCurrency),
    );
  const maybe = (rate: number, ...rows: GridRow[]): GridRow[] => (random.chance(rate) ? rows : []);
  const idle = (rate: number): GridRow[] => {
    const { caption, value } = idleCharge(scene, voice);
    return value[0] ? maybe(rate, row(caption, value[0])) : [];
  };
  const taxPlace = scene.has('no-tax')
    ? 'none'
    : random.weighted({ added: 4, before: 1, after: 2, last: 2, none: 1.5 });
  const taxAt = (place: string): GridRow[] => (place === taxPlace ? taxRows : []);
  const note = 10 ** scene.format.decimals * random.pick([1, 5, 10, 50, 100]);
  const tendered = scene.story.tendered ?? (random.chance(0.3) ? totals.total : Math.ceil(totals.total / note) * note);
  const isRounded = totals.rounding !== 0 || random.chance(0.25);
  const unrounded = random.pick([till.total, captions.sectionTotal, captions.total]);
  const total = said(random.pick([till.total, till.total, captions.total, captions.amountDue]), 'total', totals.total);
  return [
    ...idle(0.3),
    ...(taxPlace === 'added'
      ? [said(random.pick([captions.subtotal, captions.sectionTotal]), 'subtotal', totals.subtotal)]
      : maybe(0.35, said(captions.sectionTotal, 'other', totals.rows))),
    ...idle(0.3),
    ...taxAt('added'),
    ...taxAt('before'),
    ...(isRounded
      ? maybe(
          0.7,
          said(
            unrounded,
            totals.rounding || unrounded === captions.sectionTotal ? 'other' : 'total',
            totals.total - totals.rounding,
          ),
        )
      : []),
    ...(isRounded ? [said(captions.rounding, 'rounding', totals.rounding)] : []),
    {
      ...(random.chance(0.04) ? row([], scene.amount('total', totals.total, true)) : total),
      style: { weight: random.pick(['bold', 'regular']) },
    },
    ...taxAt('after'),
    ...maybe(
      0.9,
      said(
        random.pick([till.cash, till.cash, captions.amountPaid, tendered === totals.total ? till.card : till.cash]),
        'other',
        tendered,
      ),
    ),
    ...maybe(0.75, said(till.change, 'other', tendered - totals.total)),
    ...idle(0.25),
    ...taxAt('last'),
  ];
}

const setOn = ({ style, width, cased }: Roll, lines: Paragraph[], align: Align, look: Partial<TextStyle> = {}): Block =>
  text(lines.map(cased), { ...style, ...look }, width, align);

/** The shop: its name among a logo, a welcome, a branch and a register number, and then its address. */
function shop(roll: Roll, align: Align): Block {
  const { scene, style } = roll;
  const voice = scene.voice('shop');
  const { random, locale } = voice;
  const { seller } = scene.invoice;
  const maybe = (rate: number, phrases: string): Paragraph[] => (random.chance(rate) ? plain(say(voice, phrases)) : []);
  const brand = seller.brand.replace(/[{}|#!?]/g, '');
  const hasForm = seller.name.length > seller.brand.length;
  const logo = hasForm && random.chance(0.35) ? plain(random.chance(0.5) ? seller.brand : say(voice, '{Words}')) : [];
  const number = random.chance(0.35) ? say(voice, '(!#####-?)|(??#######-?)|!######-?|!#####-?|(!#######)') : '';
  const lead = number.startsWith('(') || !number || random.chance(0.5) ? '' : `(${scene.caption('companyId').text}`;
  const registered: Paragraph = [{ text: lead }, { text: lead ? `${number})` : number, label: 'seller.companyId' }];
  const name = [field('seller.name', seller.name)];
  const address = addressRuns('seller', seller).map((run) => [run]);
  const details = looseDetails(scene, 'seller', voice, true).slice(0, random.int(1, 4));
  // A Turkish till names the tax office, and then the number with no caption of its own.
  if (locale.code === 'tr' && seller.registry && seller.vatId && random.chance(0.7))
    details.splice(1, Infinity, [
      field('seller.registry', seller.registry),
      { text: variants(locale.captions.registry).at(-1) ?? '' },
      field('seller.vatId', seller.vatId),
    ]);
  const early = details.splice(0, random.pick([0, 0, 0, 1, 2]));
  const isBeside = random.chance(0.4);
  const blocks = [
    setOn(roll, maybe(0.15, `${locale.asides.headings}|!#####|{words}|${locale.till.thanks}`), align),
    setOn(roll, logo, 'centre', { weight: 'bold', size: style.size * random.between(0.9, 2.5) }),
    setOn(roll, [isBeside ? [...name, ...registered] : name], align, {
      size: style.size * random.pick([1, 1, 1, 1.2, 1.6, 2]),
    }),
    setOn(
      roll,
      [
        isBeside ? [] : registered,
        ...maybe(0.25, `${locale.asides.departments}|${brand} {city}|${brand} {Words}|({Words} {Words})`),
        ...early,
      ],
      align,
    ),
    setOn(roll, random.chance(0.3) ? [joined(address, ',')] : address, align),
    setOn(roll, random.chance(0.25) ? [details.splice(0, 2).flat(), ...details] : details, align),
    setOn(roll, maybe(0.2, `${locale.asides.departments}|{Words} !##|{Words} {Words}|{words}|0!## {Words}`), align),
  ];
  return typed('seller', stack(blocks, 0, align, roll.width));
}

/** The number, the date and the till's own notes, one or two to a line. */
function general(roll: Roll): Block {
  const { scene, style, width, cased } = roll;
  const voice = scene.voice('loose general', true);
  const { random, locale } = voice;
  const { invoice } = scene;
  const number = field('invoiceNumber', invoice.number);
  const date = scene.date('issueDate', invoice.issueDate);
  const dated = random.chance(0.55)
    ? scene.inline(scene.pair('issueDate', date, random.chance(0.7) ? scene.column('date') : undefined))
    : [date];
  const time = { text: formatTime(random) };
  const entries = [
    random.chance(0.9)
      ? scene.inline(
          scene.pair('invoiceNumber', number, random.chance(0.6) ? scene.wording(locale.till.number) : undefined),
        )
      : [],
    ...(random.chance(0.6) ? [[...dated, time]] : [dated, [time]]),
    ...Array.from({ length: random.int(0, 5) }, () =>
      random.chance(0.5) ? scene.inline(remark(scene, voice)) : [{ text: say(voice, locale.till.info) }],
    ),
  ];
  const left = random.chance(0.6) ? random.shuffle(entries) : entries;
  const lines: Block[] = [];
  while (left.length > 0) {
    const taken = left.splice(0, random.int(1, 2));
    const blocks = taken.map((runs) => text([cased(runs)], style, width));
    const fits = blocks.reduce((used, block) => used + block.width + style.size, 0) < width;
    lines.push(fits ? spread(blocks, width) : stack(blocks));
  }
  return typed('general', stack(lines, 0, 'left', width));
}

/** A till roll's blocks, with its shop and general information set loosely, and with more before and after them. */
export function looseRoll(
  roll: Roll,
  usual: Record<'title' | 'divider' | 'thanks', Block> & { purchase: Block[] },
): Block[] {
  const { scene } = roll;
  const voice = scene.voice('loose roll');
  const { random, locale } = voice;
  const { buyer } = scene.invoice;
  const align = random.chance(0.8) ? 'centre' : 'left';
  const maybe = (rate: number, block: Block): Block => (random.chance(rate) ? block : NOTHING);
  const some = (most: number, line: () => Paragraph): Paragraph[] => Array.from({ length: random.int(1, most) }, line);
  const customer = [
    scene.withColon([scene.caption('buyer', 'buyer.name')]),
    [field('buyer.name', buyer.name)],
    ...addressRuns('buyer', buyer).map((run) => [run]),
  ];
  const slip = some(9, () =>
    random.chance(0.5)
      ? scene.inline(remark(scene, voice))
      : [{ text: say(voice, `${locale.till.info}|${locale.till.card}`) }],
  );
  const { seller, totals } = scene.invoice;
  const shopPlace = random.weighted({ first: 16, last: 2, both: 1.5 });
  const head = [
    shopPlace === 'last' ? setOn(roll, plain(say(voice, '{Words}'), sentence(voice)), align) : shop(roll, align),
    usual.title,
  ];
  const levies = totals.taxes.map((tax, row) => [
    ...taxCaption(scene, tax, row),
    ...baseOf(scene, tax, row),
    { text: random.pick(['', '=', ':']) },
    { ...scene.amount('tax.amount', tax.amount, false), row },
  ]);
  if (random.chance(0.4))
    slip.splice(
      random.int(0, slip.length),
      0,
      scene.inline(scene.pair('total', scene.amount('total', totals.total, true))),
    );
  if (random.chance(0.2)) slip.unshift([field('seller.name', seller.name)]);
  const isLate = random.chance(0.25);
  return [
    ...(random.chance(0.12) ? head.reverse() : head),
    maybe(0.3, usual.divider),
    isLate ? NOTHING : general(roll),
    maybe(0.04, setOn(roll, customer, 'left')),
    maybe(0.5, usual.divider),
    ...usual.purchase.map((block) => (block === usual.divider ? maybe(0.5, block) : block)),
    isLate ? general(roll) : NOTHING,
    maybe(0.35, setOn(roll, slip, 'left')),
    scene.has('no-tax') || scene.layout.taxSummary ? NOTHING : maybe(0.25, setOn(roll, levies, 'left')),
    shopPlace === 'first' ? NOTHING : shop(roll, align),
    maybe(0.8, usual.thanks),
    maybe(
      0.4,
      setOn(
        roll,
        some(3, () => [{ text: sentence(voice) }]),
        align,
      ),
    ),
  ];
}
