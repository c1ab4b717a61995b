import { CAPTIONS, COLUMNS, TITLES } from '../../locale/books';
import type { PhraseBook } from '../../locale/phrase-book';
import type { Stretch } from '../../locale/text';
import type { CaptionKey } from '../../locale/vocabulary';
import { boxAround, overlapX, type Box } from '../../model/box';
import type { Line } from '../../model/page';

/** What a stretch of a line looks like. */
const SHAPES = {
  digits: /\d+/g,
  money: /(?<![\d.,/])\d+(?:[ .,']\d{2,3})*[.,](?:\d{2,3}|-)(?![.,/-]?\d| ?%)/g,
  count: /(?<!\S)\d{1,3}(?!\S)/g,
  date: /\b\d{1,4}[./-] ?\d{1,2}[./-] ?\d{2,4}\b|\b20[0-3]\d\b|\b\d\d?:\d\d\b/g,
  percent: /[\d.,]*\d ?%|% ?\d+/g,
  times: /(?<=\d ?)[x×*@](?!\p{L})|(?<!\S)[x×@](?= ?\d)/giu,
  colon: /\S*:(?!\d)/g,
};

/** Which captions speak for the same kind of table. Those of a party, and all others, count as `otherCaption`. */
const CAPTION_GROUPS = {
  total: ['subtotal', 'total', 'amountDue'],
  tax: ['taxTotal', 'including', 'excluding'],
  adjustment: ['discount', 'shipping', 'rounding', 'stampDuty', 'withholding', 'previousBalance', 'carryForward'],
  payment: ['amountPaid', 'otherAmount'],
  general: [
    ...(['invoiceNumber', 'orderNumber', 'customerNumber', 'uuid', 'issueDate', 'dueDate', 'deliveryDate'] as const),
    ...(['paymentDate', 'servicePeriod', 'currency', 'paymentReference', 'paymentMethod', 'paymentTerms'] as const),
  ],
  bank: ['iban', 'bic', 'accountNumber', 'accountHolder', 'bank'],
} satisfies Record<string, CaptionKey[]>;

type Shape = keyof typeof SHAPES;
type Group = keyof typeof CAPTION_GROUPS;
const GROUPS = Object.keys(CAPTION_GROUPS) as Group[];

export const WORD_CUES = [...GROUPS, 'otherCaption', 'itemColumn', 'figureColumn', 'otherTitle'] as const;
export const FIGURE_CUES = [...(Object.keys(SHAPES) as Shape[]), 'sum'] as const;

export interface Cue {
  name: (typeof WORD_CUES)[number] | (typeof FIGURE_CUES)[number];
  box: Box;
  /** From 0 to 1. */
  strength: number;
}

/** The strength of a phrase that often means something else, and of an amount that only repeats the one above it. */
const WEAK = 0.5;
/** A sum is sought over at most this many amounts above it. */
const LONGEST_SUM = 80;

/** Characters count as equally wide within their word. */
function boxOf({ words }: Line, { start, end }: Stretch): Box {
  let next = 0;
  return boxAround(
    words.flatMap(({ text, box }) => {
      const at = next;
      next += text.length + 1;
      const x = (offset: number): number =>
        box.left + ((box.right - box.left) * Math.min(text.length, Math.max(0, offset - at))) / text.length;
      return start < at + text.length && end > at ? [{ box: { ...box, left: x(start), right: x(end) } }] : [];
    }),
  );
}

const groupOf = (key: CaptionKey): Cue['name'] =>
  GROUPS.find((group) => (CAPTION_GROUPS[group] as CaptionKey[]).includes(key)) ?? 'otherCaption';

/** Phrases of all the languages at once, spelt exactly: the network has learnt to bear the false and the missed ones. */
function wordCues(line: Line): Cue[] {
  const found = <Key extends string>(book: PhraseBook<Key>, nameOf: (key: Key) => Cue['name'] | undefined): Cue[] =>
    book.find(line.text).flatMap((hit) =>
      [...new Set(hit.meanings.flatMap(({ key }) => nameOf(key) ?? []))].map((name) => {
        const isStrong = hit.meanings.some(({ key, weak }) => !weak && nameOf(key) === name);
        return { name, box: boxOf(line, hit), strength: isStrong ? 1 : WEAK };
      }),
    );
  return [
    ...found(CAPTIONS, groupOf),
    ...found(COLUMNS, (key) =>
      ['description', 'quantity', 'unitPrice'].includes(key) ? 'itemColumn' : 'figureColumn',
    ),
    ...found(TITLES, (key) => (['invoice', 'credit-note', 'receipt'].includes(key) ? undefined : 'otherTitle')),
  ];
}

/** The amounts, listed top to bottom, that are the sum of those straight above them. The first such ends the items. */
function sumsAmong(amounts: { box: Box; value: number }[]): Cue[] {
  return amounts.flatMap(({ box, value }, index) => {
    let [sum, terms] = [0, 0];
    for (let at = index - 1; at >= 0 && sum < value && terms < LONGEST_SUM; at--) {
      const above = amounts[at];
      if (above && overlapX(above.box, box) > 0) [sum, terms] = [sum + above.value, terms + 1];
    }
    return terms > 0 && sum === value ? [{ name: 'sum' as const, box, strength: terms > 1 ? 1 : WEAK }] : [];
  });
}

/** What the detector is told of the text of a page's lines, which are listed top to bottom. */
export function cuesOf(lines: Line[]): Cue[] {
  const shapes = lines.flatMap((line) =>
    (Object.keys(SHAPES) as Shape[]).flatMap((name) =>
      [...line.text.matchAll(SHAPES[name])].map(({ 0: text, index }) => ({
        name,
        text,
        box: boxOf(line, { start: index, end: index + text.length }),
        strength: 1,
      })),
    ),
  );
  const amounts = shapes
    .filter(({ name }) => name === 'money')
    .map(({ box, text }) => ({ box, value: Number(text.replace('-', '00').replace(/\D/g, '')) }));
  return [...shapes, ...sumsAmong(amounts), ...lines.flatMap(wordCues)];
}
