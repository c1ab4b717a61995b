import { figure, list, message, verbatim, type Message } from '../messages/message';
import { canonical } from '../model/money';

/** Something about the user's books or spreadsheet that no invoice can tell. */
export interface Setting {
  /** With its format's name first: "xero.account". */
  key: string;
  label: Message;
  hint?: Message;
  /** The values that it may have, each with its label. */
  choices?: Record<string, Message>;
  /** What holds until it is set. Without this, it must be set. */
  initial?: string;
  /** By `rate`, it has a value for each tax rate: "xero.tax.20". By `supplier`, one may be given for a seller's name too. */
  by?: 'rate' | 'supplier';
  /** It is asked for only when an invoice needs it. */
  isRare?: boolean;
  /** Says what the value should have been, if it is not that. */
  problem?(value: string, settings: Settings): Message | undefined;
}

/** A setting, or its value for one rate or supplier, as a form shows it. */
export interface SettingField extends Pick<Setting, 'key' | 'label' | 'hint' | 'choices' | 'initial'> {
  /** For a supplier's own value, which overrides that of its setting. */
  forSupplier?: { name: string; of: Pick<Setting, 'key' | 'label'> };
  /** For one tax rate's value. */
  forRate?: { rate: string; of: Pick<Setting, 'key' | 'label'> };
  isMissing: boolean;
  problem?: Message;
}

export type SettingValues = Record<string, string>;

export const matching =
  (pattern: RegExp, problem: (value: string) => Message) =>
  (value: string): Message | undefined =>
    pattern.test(value) ? undefined : problem(value);

const keyOf = ({ key, by }: Setting, detail?: string): string =>
  detail === undefined ? key : `${key}.${by === 'rate' ? canonical(detail) : detail}`;

/** The user's settings, as one format sees them. */
export class Settings {
  constructor(
    readonly known: Setting[],
    private readonly values: SettingValues,
  ) {}

  /** As it was typed, whether or not that is a possible value. */
  typed = (key: string): string | undefined => this.values[key]?.trim() || undefined;

  /** Undefined if it is missing or wrong. */
  get(setting: Setting, detail?: string): string | undefined {
    const own = this.typed(keyOf(setting, detail));
    if (own !== undefined) return this.problem(setting, own) ? undefined : own;
    return setting.by === 'supplier' && detail !== undefined ? this.get(setting) : setting.initial;
  }

  field(setting: Setting, detail?: string): SettingField {
    const { label, hint, choices, initial, by } = setting;
    const key = keyOf(setting, detail);
    const value = this.typed(key);
    const problem = value === undefined ? undefined : this.problem(setting, value);
    const of = { key: setting.key, label };
    if (by === 'supplier' && detail !== undefined)
      return { key, label: verbatim(detail), forSupplier: { name: detail, of }, isMissing: false, problem };
    const isMissing = (value ?? initial) === undefined;
    return {
      key,
      label: detail ? message('setting.forRate', { setting: label, rate: figure(canonical(detail)) }) : label,
      forRate: detail ? { rate: canonical(detail), of } : undefined,
      hint,
      choices,
      initial,
      isMissing,
      problem,
    };
  }

  /** Those that every export in the format needs. */
  general = (): SettingField[] =>
    this.known.filter(({ by, isRare }) => by !== 'rate' && !isRare).map((setting) => this.field(setting));

  /** All that can be set ahead of an export, and all that were set for a rate or a supplier. */
  all(): SettingField[] {
    const keys = Object.keys(this.values).sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
    return this.known.flatMap((setting) => [
      ...(setting.by === 'rate' ? [] : [this.field(setting)]),
      ...keys
        .filter((key) => setting.by && key.startsWith(`${setting.key}.`))
        .map((key) => key.slice(setting.key.length + 1))
        .filter((detail) => setting.by !== 'rate' || /^\d+(\.\d+)?$/.test(detail))
        .map((detail) => this.field(setting, detail)),
    ]);
  }

  private problem({ choices, problem }: Setting, text: string): Message | undefined {
    if (!choices || Object.hasOwn(choices, text)) return problem?.(text, this);
    return message('mistyped.choice', { text, choices: list(Object.keys(choices)) });
  }
}
