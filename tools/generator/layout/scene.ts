import type { FieldName } from '../../../src/model/fields';
import { decimal, formatAmount, formatDate, upper, type Format } from '../content/format';
import type { Invoice } from '../content/invoice';
import { fill, say, type Voice } from '../content/slots';
import type { Answers, TableKind, WordLabel } from '../document';
import { ENGLISH, type Locale } from '../languages';
import type { CaptionKey, ColumnKey } from '../languages/language';
import { variants, type Random } from '../random';
import type { TrapName } from '../traps';
import { tint, type Block, type Pen } from './blocks';
import { inSplit, type Layout, type Rules, type Split } from './choices';
import type { Grid, GridRow } from './grid';
import type { Paragraph, Run, TextStyle } from './text';

/** A caption and its value. */
export interface Pair {
  caption: Paragraph;
  value: Paragraph;
}

/** A block that is set once its width is known. */
export type Piece = (width: number) => Block;

/** What a decoy adds to a document or puts in the place of its usual parts, and how that changes the right answers. */
export interface Story {
  info?: (usual: Pair[]) => Pair[];
  totals?: (usual: TotalPair[]) => TotalPair[];
  /** Above the rows, between them and the totals, and under the totals. */
  intro?: Piece[];
  beforeSums?: Piece[];
  after?: Piece[];
  /** In the place of the rows, and of the totals. */
  body?: Piece[];
  sums?: Piece;
  /** On a page of its own. */
  annex?: Piece;
  /** Among the seller's legal details. */
  legal?: Paragraph[];
  /** Under a till roll's sums. A till roll has none of the parts above but `legal`. */
  roll?: Pair[];
  /** What was handed over at the till. */
  tendered?: number;
  /** The page numbers count a last page that is not there. */
  isCut?: true;
  /** These hold whatever is printed. A field that is `undefined` is not scored. */
  answers?: Answers['fields'];
  /** These hold for a field that is not printed. */
  derived?: Answers['fields'];
  /** Further rows that may be reported. */
  lines?: Answers['lines'] | 'any';
  /** The party of the letterhead is the buyer. */
  swapsParties?: true;
  /** It is none of the kinds of invoice, and need not be read. */
  isNoBill?: true;
}

interface Parts {
  invoice: Invoice;
  locale: Locale;
  format: Format;
  layout: Layout;
  traps: ReadonlySet<TrapName>;
  captions: Split;
  irregular: boolean;
  /** The supplier's habits, and this document's own chances. */
  habits: Random;
  chances: Random;
}

/** One document in the making: what it says, how it looks, and its supplier's wording. */
export class Scene {
  readonly invoice: Invoice;
  readonly locale: Locale;
  readonly format: Format;
  readonly layout: Layout;
  readonly style: TextStyle;
  readonly pen: Pen;
  readonly irregular: boolean;
  story: Story = {};

  constructor(private readonly parts: Parts) {
    ({ invoice: this.invoice, locale: this.locale, format: this.format, layout: this.layout } = parts);
    this.irregular = parts.irregular;
    const { font, fontSize, leading, ruleColour, ruleThickness } = parts.layout;
    this.style = { font, size: fontSize, leading, weight: 'regular', colour: '#111111' };
    this.pen = { colour: ruleColour, thickness: ruleThickness };
  }

  has(trap: TrapName): boolean {
    return this.parts.traps.has(trap);
  }

  /** The same choices for the same name on every document of this layout. */
  habit(name: string): Random {
    return this.parts.habits.fork(name);
  }

  /** Whether the supplier has a habit that only irregular documents show. */
  quirk(name: string, rate: number): boolean {
    return this.irregular && this.habit(name).chance(rate);
  }

  voice(name: string, varies = false): Voice {
    return {
      random: varies ? this.parts.chances.fork(name) : this.habit(name),
      locale: this.locale,
      format: this.format,
    };
  }

  say(phrases: string): string {
    return say(this.voice(phrases), phrases);
  }

  /** The supplier's choice among wordings. Earlier ones are more common; a list with none in the split ignores it. */
  wording(phrases: string, values?: Record<string, string>): string {
    const all = variants(phrases);
    const allowed = all.filter((phrase) => inSplit(phrase, this.parts.captions));
    const choices = allowed.length ? allowed : all;
    const voice = this.voice(phrases);
    return fill(voice, voice.random.pick(choices.slice(0, voice.random.chance(0.3) ? 2 : undefined)), values);
  }

  /** A wording, with its English one after it on a document in two languages. */
  private translated(phrases: string, english: string, values?: Record<string, string>): string {
    const own = this.wording(phrases, values);
    if (!this.has('two-languages') || this.locale.code === 'en' || values) return own;
    const second = this.wording(english, { tax: 'VAT' });
    return second === own ? own : `${own} / ${second}`;
  }

  cased(text: string): string {
    return this.layout.capitals ? upper(text, this.locale) : text;
  }

  caption(key: CaptionKey, captionOf?: WordLabel, values?: Record<string, string>): Run {
    const text = this.cased(this.translated(this.locale.captions[key], ENGLISH.captions[key], values));
    return { text, captionOf, weight: this.layout.boldCaptions ? 'bold' : undefined };
  }

  column(key: ColumnKey): string {
    return this.cased(this.translated(this.locale.columns[key], ENGLISH.columns[key]));
  }

  withColon(caption: Paragraph): Paragraph {
    return caption.map((run, index) =>
      index === caption.length - 1 ? { ...run, text: run.text + this.layout.colon } : run,
    );
  }

  inline({ caption, value }: Pair): Paragraph {
    return [...this.withColon(caption), ...value];
  }

  /** `wording` replaces the caption's usual words. */
  pair(key: CaptionKey, value: Run, wording?: string): Pair {
    const caption = this.caption(key, value.label === 'other' ? undefined : value.label);
    return { caption: [wording ? { ...caption, text: this.cased(wording) } : caption], value: [value] };
  }

  date(label: WordLabel, date: string): Run {
    return { text: formatDate(date, this.format.date, this.locale), label, value: date, unbroken: true };
  }

  amount(label: WordLabel, minor: number, withCurrency: boolean, format = this.format): Run {
    return {
      text: formatAmount(minor, format, withCurrency),
      label,
      value: decimal(minor, format.decimals),
      unbroken: true,
    };
  }

  grid(kind: TableKind, rules: Rules, widths: number[]): Grid {
    const { fontSize, padding, accent } = this.layout;
    return {
      kind,
      rules,
      widths,
      pen: this.pen,
      style: this.style,
      padX: fontSize / 2,
      padY: fontSize * padding,
      stripe: tint(accent, 0.08),
    };
  }

  /** The look of a table's header row. */
  headerRow(cells: GridRow['cells']): GridRow {
    const { tableHeader, accent } = this.layout;
    const fill = { dark: accent, tint: tint(accent, 0.14), plain: undefined, none: undefined }[tableHeader];
    const weight = this.habit('bold header').chance(0.85) ? 'bold' : 'regular';
    return {
      cells,
      fill,
      isHeader: true,
      anchor: 'middle',
      style: { weight, colour: tableHeader === 'dark' ? '#ffffff' : this.style.colour },
    };
  }
}

/** Identifiers whose value has no spaces, however they are printed. */
const COMPACT = /Id$|^iban$|^paymentReference$/;

export function field(label: FieldName, text: string): Run {
  const isCompact = COMPACT.test(label);
  return {
    text,
    label,
    value: isCompact ? text.replaceAll(' ', '') : text,
    unbroken: isCompact || /phone|fax/.test(label),
  };
}

export interface TotalPair extends Pair {
  /** Set in bold: the total, or what is left to pay. */
  isMain?: boolean;
}
