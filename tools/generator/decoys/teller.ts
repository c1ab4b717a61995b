import { addDays, formatPercent } from '../content/format';
import { documentNumber } from '../content/identifiers';
import type { Line } from '../content/order';
import type { Bank } from '../content/parties';
import type { Voice } from '../content/slots';
import { addUp, sum } from '../content/totals';
import type { WordLabel } from '../document';
import type { DocumentKind } from '../languages/language';
import { stack } from '../layout/blocks';
import type { InfoField, Layout } from '../layout/choices';
import { cell, naturalWidths, scaleWidths, table } from '../layout/grid';
import { pairsBlock } from '../layout/info';
import type { Pair, Piece, Scene, Story } from '../layout/scene';
import { text, type Paragraph, type Run } from '../layout/text';
import type { StoryKey } from '../languages/stories';
import { variants, type Random } from '../random';
import type { TrapName } from '../traps';

export interface Decoy {
  /** One of these is drawn. An invoice unless given. */
  kinds?: DocumentKind[];
  /** Traps that it needs, and traps that would contradict it. */
  traps?: TrapName[];
  without?: TrapName[];
  /** Its total is its net and tax, with nothing between them or after. */
  isPlain?: true;
  rows?: number;
  layout?: Partial<Layout>;
  /** May change the scene's invoice, layout, format and wording, which are this document's own. */
  tell(teller: Teller): Story;
}

/** A net amount and its tax, in minor units. */
export type Taxed = Record<'base' | 'amount', number>;
type Slots = Record<string, Run | string>;
const asRun = (value: Run | string): Run => (typeof value === 'string' ? { text: value } : value);

/** Writes a decoy's parts in its document's language and style. */
export class Teller {
  readonly voice: Voice;
  readonly random: Random;

  constructor(readonly scene: Scene) {
    this.voice = scene.voice('decoy', true);
    this.random = this.voice.random;
  }

  phrases = (key: StoryKey): string => this.scene.locale.stories[key];
  list = (key: StoryKey): string[] => variants(this.phrases(key));

  /** One wording with its slots filled. It is the same throughout a document, unless `at` names one. */
  say(key: StoryKey, slots: Slots = {}, at?: number): Paragraph {
    const all: Slots = { tax: this.scene.locale.region.taxName, ...slots };
    const phrase = this.list(key)[at ?? -1] ?? this.random.fork(key).pick(this.list(key));
    return phrase
      .split(/ ?(\S*\{\w+\}\S*) ?/)
      .filter(Boolean)
      .map((part) => {
        const [, before, slot, after] = /^(\S*)\{(\w+)\}(\S*)$/.exec(part) ?? [];
        if (!slot) return { text: part };
        const value = all[slot];
        if (value === undefined) throw new Error(`The phrase "${phrase}" has the unknown slot ${slot}.`);
        return { ...asRun(value), text: before + asRun(value).text + after };
      });
  }

  word = (key: StoryKey, slots?: Slots): string =>
    this.say(key, slots)
      .map((run) => run.text)
      .join(' ');

  captioned = (caption: string, value: Run | string): Pair => ({
    caption: [{ text: this.scene.cased(caption), weight: this.scene.layout.boldCaptions ? 'bold' : undefined }],
    value: [asRun(value)],
  });

  pair = (key: StoryKey, value: Run | string, slots?: Slots): Pair => this.captioned(this.word(key, slots), value);
  money = (minor: number, label: WordLabel = 'other'): Run => this.scene.amount(label, minor, true);
  figure = (minor: number, label: WordLabel = 'other'): Run => this.scene.amount(label, minor, false);
  percent = (rate: number, label: WordLabel = 'other'): Run => ({
    text: formatPercent(rate, this.scene.format),
    label,
    value: String(rate),
    unbroken: true,
  });

  /** The day that is so many after the issue date. */
  day = (days: number, label: WordLabel = 'other'): Run =>
    this.scene.date(label, addDays(this.scene.invoice.issueDate, days));

  /** Another number of the supplier's series, and its date. */
  earlier(days: number): { number: string; date: string } {
    const { numberShape, issueDate, number: own } = this.scene.invoice;
    const date = addDays(issueDate, -days);
    const number = documentNumber(this.random, numberShape, Number(date.slice(0, 4)));
    return number === own ? this.earlier(days) : { number, date };
  }

  /** An account as a sentence names it. */
  account = ({ iban, accountNumber = '' }: Pick<Bank, 'iban' | 'accountNumber'>): Run => ({
    text: iban ? `${this.random.fork('iban').pick(['IBAN ', 'IBAN: ', ''])}${iban}` : accountNumber,
    unbroken: true,
  });

  /** The captions of a net amount, its tax and their sum; and the three figures. */
  tripleHeader = (): string[] =>
    (['netAmount', 'taxAmount', 'grossAmount'] as const).map((key) => this.scene.column(key));
  triple = ({ base, amount }: Taxed): Run[] => [base, amount, base + amount].map((minor) => this.figure(minor));

  /** The plainest word for a total. */
  get total(): string {
    return variants(this.scene.locale.captions.total)[0] ?? '';
  }

  prose =
    (...paragraphs: Paragraph[]): Piece =>
    (width) =>
      text(paragraphs, this.scene.style, width);

  heading = (words: string): Piece => this.prose([{ text: words, weight: 'bold' }]);

  pairs =
    (pairs: Pair[]): Piece =>
    (width) =>
      pairsBlock(this.scene, pairs, width, 'left');

  /** Pieces close under one another. */
  group =
    (...pieces: Piece[]): Piece =>
    (width) =>
      stack(
        pieces.map((piece) => piece(width)),
        this.scene.style.size / 2,
      );

  /** A table whose first `left` columns hold words, and the others figures. */
  table(header: string[], body: (Run | string)[][], { left = 1, isWide = false } = {}): Piece {
    const { scene } = this;
    const cells = (row: (Run | string)[]) => row.map((one, at) => cell([asRun(one)], at < left ? 'left' : 'right'));
    const rows = [
      ...(header.length ? [scene.headerRow(cells(header))] : []),
      ...body.map((row) => ({ cells: cells(row) })),
    ];
    return (width) => {
      const natural = naturalWidths(rows, scene.style, scene.style.size);
      const widths = scaleWidths(natural, isWide ? width : Math.min(width, sum(natural)));
      return table(scene.grid('details', scene.layout.table, widths), rows);
    };
  }

  /** A paragraph above the rows or under the totals. */
  anywhere = (paragraph: Paragraph): Story => ({
    [this.random.pick(['intro', 'after', 'after'] as const)]: [this.prose(paragraph)],
  });

  /** Pairs at some place among the general information. */
  among = (pairs: Pair[]): Story => {
    const at = this.random.pick([0, 2, Infinity, Infinity]);
    return { info: (usual) => usual.toSpliced(at, 0, ...pairs) };
  };

  dropInfo(...keys: InfoField[]): void {
    const { layout } = this.scene;
    layout.infoFields = layout.infoFields.filter((key) => !keys.includes(key));
  }

  /** A row like the invoice's first. */
  row(description: string, quantity: number, unitPrice: number, like = this.scene.invoice.lines[0]): Line {
    if (!like) throw new Error('The invoice has no row.');
    const net = Math.round(quantity * unitPrice);
    const tax = Math.round((net * like.taxRate) / 100);
    return { ...like, description, details: [], quantity, unitPrice, discount: 0, amount: net, net, tax };
  }

  /** Gives the invoice these rows, and their plain sums. */
  bill(lines: Line[], ...traps: TrapName[]): void {
    const order = { kind: 'order', traps: new Set(traps), details: 0, rowDiscounts: false, showsRates: true } as const;
    Object.assign(this.scene.invoice, { lines, totals: addUp(this.voice, lines, order) });
  }

  pay(minor: number): void {
    const { totals } = this.scene.invoice;
    Object.assign(totals, { amountPaid: minor, amountDue: totals.total - minor });
  }
}
