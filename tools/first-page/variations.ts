import { boxAround, centreY, type Size } from '../../src/model/box';
import { pickFormat } from '../generator/content/format';
import { fill, say, type Voice } from '../generator/content/slots';
import type { GeneratedDocument, Page, Word } from '../generator';
import { pickLocale } from '../generator/languages';
import { inSplit, type Split } from '../generator/layout/choices';
import { variants, type Random } from '../generator/random';
import { between, block, moved, print, stacked, table, typeset, typeSize, type Piece } from './pieces';

export interface Sheet extends Size {
  words: Piece;
  scanned?: boolean;
}

/** What later pages repeat of the first, and how often each is a supplier's habit. */
const HEADS = { nothing: 35, number: 15, letterhead: 15, references: 15, everything: 20 };
/** How a supplier numbers its pages. `careless` says "page 1 of 1" on one page or on all. */
const NUMBERINGS = { none: 50, all: 30, later: 5, 'not-annexes': 10, careless: 5 };
/** How often an invoice is cut into more pages than it needs, and is followed by each further annex. */
const [CUT, ANNEXED] = [0.35, 0.3];
/** How often an annex comes from another program, with paper and type of its own. */
const FOREIGN_ANNEX = 0.25;
/** How often an annex is in another language, is dated by itself, and is a scan behind a text PDF. */
const [TRANSLATED_ANNEX, DATED_ANNEX, SCANNED_ANNEX] = [0.08, 0.15, 0.06];
/** How many suppliers print no title and number, and open each page with the amount due, as utilities do. */
const [UNTITLED, AMOUNT_FIRST] = [0.1, 0.06];
/** The share of the page's height under which the footer stands. */
const FOOT = 0.9;

/** One document being set again. */
interface Setting {
  document: GeneratedDocument;
  first: Page;
  /** Another invoice of the same supplier, whose rows serve as details. */
  sibling: Page;
  voice: Voice;
  random: Random;
  size: number;
  margin: number;
  head: Piece;
  footer: Piece;
}

function headOf(first: Page, habit: keyof typeof HEADS): Piece {
  const items = first.tables.find(({ kind }) => kind === 'items')?.box.top ?? first.height / 3;
  const upper = (piece: Piece): Piece => between(piece, 0, items);
  const ofNumber = first.words.filter(({ label, captionOf }) => [label, captionOf].includes('invoiceNumber'));
  if (habit === 'number') return upper(ofNumber);
  if (habit === 'letterhead') return upper(block(first, 'seller'));
  if (habit === 'references') return stacked([upper(block(first, 'title')), upper(block(first, 'general'))], 0, 4);
  return habit === 'everything' ? upper(print(first)) : [];
}

const write = ({ size, margin, first }: Setting, paragraphs: string[], scale = 1): Piece =>
  typeset(paragraphs, size * scale, margin, first.width - margin);

function sentences(setting: Setting, phrases: string, paragraphs: number): string[] {
  const paragraph = () => Array.from({ length: setting.random.int(1, 4) }, () => say(setting.voice, phrases)).join(' ');
  return Array.from({ length: paragraphs }, paragraph);
}

function heading(setting: Setting, phrases: string): Piece {
  return setting.random.chance(0.65) ? write(setting, [say(setting.voice, phrases)], 1.3) : [];
}

/** Each kind of page that goes with an invoice. */
const ANNEXES = {
  terms: (setting) => [
    heading(setting, setting.voice.locale.annex),
    write(setting, sentences(setting, setting.voice.locale.legal, setting.random.int(4, 16)), 0.85),
  ],
  details: (setting) => [
    heading(setting, setting.voice.locale.usage),
    table(setting.sibling, 'items'),
    setting.random.chance(0.4) ? table(setting.random.pick([setting.first, setting.sibling]), 'amounts') : [],
  ],
  slip: ({ first }) => [
    block(first, 'bank'),
    block(first, 'seller').slice(0, 14),
    block(first, 'buyer'),
    first.words.filter(({ label, captionOf }) => /total|amountDue|invoiceNumber|dueDate/.test(captionOf ?? label)),
  ],
  delivery: (setting) => [
    write(setting, [variants(setting.voice.locale.titles.order).at(-1) ?? ''], 1.5),
    block(setting.first, 'general'),
    block(setting.first, 'buyer', 'delivery'),
    setting.first.words.filter(({ label, captionOf }) => /line\.(code|description|quantity)/.test(captionOf ?? label)),
  ],
  notice: (setting) => [write(setting, sentences(setting, setting.voice.locale.notes, setting.random.int(1, 5)))],
  message: (setting) => {
    const { greetings, letter, closings } = setting.voice.locale;
    const number = setting.document.fields.invoiceNumber ?? '';
    const subject = `${say(setting.voice, setting.voice.locale.titles.invoice)} ${number}`;
    const body = [say(setting.voice, greetings), ...sentences(setting, letter, 2), say(setting.voice, closings)];
    return [write(setting, [subject, ...body])];
  },
  // What OCR makes of print that shows through the paper.
  back: (setting) => {
    const shown = print(setting.first).filter(() => setting.random.chance(0.2));
    return [shown.map(({ text, box }) => ({ text: [...text].reverse().join(''), box }))];
  },
  blank: () => [],
} satisfies Record<string, (setting: Setting) => Piece[]>;

type Annex = keyof typeof ANNEXES;
const ANNEX_WEIGHTS: Record<Annex, number> = {
  terms: 24,
  details: 24,
  slip: 14,
  delivery: 6,
  notice: 14,
  message: 4,
  back: 7,
  blank: 7,
};
const ROLL_BACKS: Annex[] = ['terms', 'notice', 'back', 'blank'];

function sheetOf({ first, head, footer, margin, size }: Setting, pieces: Piece[]): Sheet {
  const words = [...between(stacked([head, ...pieces], margin, size), 0, FOOT * first.height), ...footer];
  return { width: first.width, height: first.height, words };
}

function annexOf(setting: Setting): Sheet {
  const { random, document, voice, first } = setting;
  const kind = document.kind === 'receipt' ? random.pick(ROLL_BACKS) : random.weighted(ANNEX_WEIGHTS);
  const locale = random.chance(TRANSLATED_ANNEX) ? pickLocale(random) : voice.locale;
  const own = { ...setting, voice: { ...voice, locale } };
  const bare = { ...own, head: [], footer: [] };
  if (kind === 'blank' || kind === 'back' || document.kind === 'receipt') return sheetOf(bare, ANNEXES[kind](bare));
  const date = random.chance(DATED_ANNEX)
    ? write(own, [fill(voice, `${say(voice, locale.columns.date)}: {date}`)])
    : [];
  if (kind !== 'message' && !random.chance(FOREIGN_ANNEX)) return sheetOf(own, [date, ...ANNEXES[kind](own)]);
  const foreign = { ...bare, size: random.between(8, 13), margin: random.between(25, 75) };
  return {
    ...sheetOf(foreign, [date, ...ANNEXES[kind](foreign)]),
    width: first.width + random.pick([0, 0.3, -0.3]),
    scanned: random.chance(SCANNED_ANNEX / FOREIGN_ANNEX),
  };
}

/** The page as a supplier with these habits opens it. */
function opened(page: Page, habits: Random): Page {
  const isName = ({ label, captionOf }: Word): boolean => /documentType|invoiceNumber/.test(captionOf ?? label);
  const untitled = habits.fork('untitled').chance(UNTITLED);
  const words = page.words.filter((word) => !(untitled && isName(word)));
  if (!habits.fork('amount first').chance(AMOUNT_FIRST)) return { ...page, words };
  const due = words.filter(({ label, captionOf }) => (captionOf ?? label) === 'total');
  return { ...page, words: [...stacked([due], 2, 0).map((word) => ({ ...word, label: 'other' as const })), ...words] };
}

/** The pages with the last one cut across: above its items, among them, above its totals or under them. */
function cut(setting: Setting, bodies: Piece[]): Piece[] {
  const { random, document } = setting;
  const [body = [], tables = []] = [bodies.at(-1), document.pages.at(-1)?.tables];
  const items = tables.find(({ kind }) => kind === 'items');
  const edges = [
    ...tables.filter(({ kind }) => kind !== 'information').flatMap(({ box }) => [box.top, box.bottom]),
    ...(items ? random.shuffle(items.cells.filter(({ row }) => row > 1)).slice(0, 3) : []).map(({ box }) => box.top),
  ];
  const cuts = [0, ...random.shuffle(edges).slice(0, random.pick([1, 1, 2])), Infinity].sort((a, b) => a - b);
  const header = items && random.chance(0.6) ? between(body, items.box.top, items.cells[0]?.box.bottom ?? 0) : [];
  const parts = cuts.slice(1).map((bottom, at) => {
    const top = cuts[at] ?? 0;
    const amongItems = items && top > items.box.top + 1 && top < items.box.bottom - 1;
    const part = between(body, top, bottom);
    return amongItems ? stacked([header, part], 0, 2) : part;
  });
  return [...bodies.slice(0, -1), ...parts.filter((part) => part.length > 0)];
}

function numbered(setting: Setting, sheets: Sheet[], own: number, habits: Random, captions: Split): Sheet[] {
  const habit = setting.document.kind === 'receipt' ? 'none' : habits.weighted(NUMBERINGS);
  const all = variants(setting.voice.locale.captions.page);
  const allowed = all.filter((phrase) => inSplit(phrase, captions));
  const wording = habits.pick(allowed.length > 0 ? allowed : all);
  const top = habits.pick([0.02, 0.97]) * setting.first.height;
  const pages = { none: 0, all: sheets.length, later: sheets.length, 'not-annexes': own, careless: own }[habit];
  const onlyLast = habits.chance(0.5);
  return sheets.map((sheet, at) => {
    const skipped = habit === 'careless' ? onlyLast && at < own - 1 : habit === 'later' && at === 0;
    if (at >= pages || skipped || sheet.words.length === 0) return sheet;
    const [page, count] = habit === 'careless' ? [1, 1] : [at + 1, pages];
    const text = fill(setting.voice, wording, { page: String(page), pages: String(count) });
    const number = typeset([text], setting.size, 0.7 * sheet.width, sheet.width);
    return { ...sheet, words: [...sheet.words, ...moved(number, top - boxAround(number).top)] };
  });
}

interface Choices {
  habits: Random;
  random: Random;
  captions: Split;
  /** The number of the invoice that a cover letter comes with. */
  about?: string;
}

/** A generated document set again in its supplier's `habits`: other page breaks, heads and numbers, and annexes. */
export function vary(
  plain: GeneratedDocument,
  sibling: GeneratedDocument,
  { habits, random, captions, about }: Choices,
): Sheet[] {
  const document = { ...plain, pages: plain.pages.map((page) => opened(page, habits)) };
  const [first] = document.pages;
  if (!first) return [];
  const locale = pickLocale(random, document.language, document.country);
  const isRoll = document.kind === 'receipt';
  const foot = isRoll ? Infinity : FOOT * first.height;
  const isFooter = ({ box }: Piece[number]): boolean => centreY(box) >= foot;
  const setting: Setting = {
    document,
    first,
    sibling: sibling.pages[0] ?? first,
    voice: { random, locale, format: pickFormat(habits.fork('format'), locale) },
    random,
    size: typeSize(document),
    margin: isRoll ? 10 : document.layout.margin,
    head: headOf(first, habits.fork('head').weighted(HEADS)),
    footer: habits.fork('footer').chance(0.7) ? block(first, 'seller').filter(isFooter) : [],
  };
  const bodies = document.pages.map((page) => {
    const footer = new Set(block(page, 'seller').filter(isFooter));
    return print(page).filter((word) => !footer.has(word));
  });
  const [opening = [], ...later] = !isRoll && random.chance(CUT) ? cut(setting, bodies) : bodies;
  // A full page keeps all its rows, and so has no room for a head.
  const fits = (body: Piece): boolean =>
    stacked([setting.head, body], setting.margin, setting.size).every((word) => !isFooter(word));
  const sheets = [
    { width: first.width, height: first.height, words: [...opening, ...block(first, 'seller').filter(isFooter)] },
    ...later.map((body) => sheetOf(fits(body) ? setting : { ...setting, head: [] }, [body])),
  ];
  if (about)
    sheets[0]?.words.push(
      ...moved(write(setting, [`${say(setting.voice, locale.titles.invoice)} ${about}`]), 0.7 * first.height),
    );
  const own = sheets.length;
  while (document.fields.total !== undefined && random.chance(ANNEXED)) sheets.push(annexOf(setting));
  return numbered(setting, sheets, own, habits.fork('numbering'), captions);
}
