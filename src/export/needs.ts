import type { BookingNeeds } from '../books/needs';
import type { Message } from '../messages/message';
import type { FieldName } from '../model/fields';
import type { InvoiceValues } from '../model/findings';
import { parseAnswer, QUESTIONS, type QuestionName, type Replies } from './questions';
import type { Setting, SettingField, Settings } from './settings';

/** Something that a format asked of an invoice, and that the invoice does not say. */
export interface Gap {
  name: QuestionName;
  /** The invoice can be exported without it. */
  isOptional: boolean;
  /** The answer, in its normal form. */
  value?: string;
  problem?: Message;
}

/** Gives a format what it asks of one invoice, and keeps count of what is lacking. Nothing is ever made up. */
export class Needs implements BookingNeeds {
  readonly gaps: Gap[] = [];
  readonly settingsUsed = new Map<string, SettingField>();
  /** Why it cannot be exported, whatever is typed. */
  readonly refusals: Message[] = [];
  /** How its export differs from what one would expect. */
  readonly notes: Message[] = [];

  constructor(
    readonly invoice: InvoiceValues,
    private readonly settings: Settings,
    private readonly own: Replies = {},
    private readonly shared: Replies = {},
  ) {}

  get isMet(): boolean {
    return (
      this.refusals.length === 0 &&
      this.gaps.every(({ value, isOptional, problem }) => value !== undefined || (isOptional && !problem)) &&
      [...this.settingsUsed.values()].every(({ isMissing, problem }) => !isMissing && !problem)
    );
  }

  /** A field that nobody is asked for. */
  printed = (name: FieldName): string | undefined => this.invoice.fields[name]?.value || undefined;

  /** The invoice's own value, or else the answer. With neither, the invoice is left out. */
  require = (name: QuestionName): string | undefined => this.ask(name, false);

  /** The same, for what the export is only the poorer without. */
  optional = (name: QuestionName): string | undefined => this.ask(name, true);

  wasAsked = (name: QuestionName): boolean => this.gaps.some((gap) => gap.name === name);

  /** `detail` is the tax rate or the supplier's name, for a setting that goes by those. */
  setting(setting: Setting, detail?: string): string {
    const field = this.settings.field(setting, detail);
    this.settingsUsed.set(field.key, field);
    return this.settings.get(setting, detail) ?? '';
  }

  refuse(reason: Message): undefined {
    this.refusals.push(reason);
  }

  note(note: Message): void {
    this.notes.push(note);
  }

  private ask(name: QuestionName, isOptional: boolean): string | undefined {
    const printed = this.printed(name as FieldName);
    if (printed !== undefined) return printed;
    const typed = this.own[name]?.trim() || (QUESTIONS[name].isShared ? this.shared[name] : undefined);
    const answer = parseAnswer(name, typed);
    const known = this.gaps.find((gap) => gap.name === name);
    if (known) known.isOptional &&= isOptional;
    else this.gaps.push({ name, isOptional, ...answer });
    return answer.value;
  }
}
