import { canonical } from '../model/money';

/** Something about the user's books or spreadsheet that no invoice can tell. */
export interface Setting {
  /** With its format's name first: "xero.account". */
  key: string;
  label: string;
  hint?: string;
  /** The values that it may have, each with its label. */
  choices?: Record<string, string>;
  /** What holds until it is set. Without this, it must be set. */
  initial?: string;
  /** By `rate`, it has a value for each tax rate: "xero.tax.20". By `supplier`, one may be given for a seller's name too. */
  by?: 'rate' | 'supplier';
  /** It is asked for only when an invoice needs it. */
  isRare?: boolean;
  /** Gives what the value should have been, if it is not that: "4 to 7 digits". */
  expects?(value: string, settings: Settings): string | undefined;
}

/** A setting, or its value for one rate or supplier, as a form shows it. */
export interface SettingField extends Pick<Setting, 'key' | 'label' | 'hint' | 'choices' | 'initial'> {
  /** For a supplier's own value: the label of the setting that it overrides. */
  overrides?: string;
  /** For one tax rate's value: the rate, and the label of its setting. */
  forRate?: { rate: string; of: string };
  isMissing: boolean;
  /** A sentence on what is wrong with the value. */
  problem?: string;
}

export type SettingValues = Record<string, string>;

export const matching =
  (pattern: RegExp, words: string) =>
  (value: string): string | undefined =>
    pattern.test(value) ? undefined : words;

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
    const problem = value && this.problem(setting, value);
    if (by === 'supplier' && detail !== undefined)
      return { key, label: detail, overrides: label, isMissing: false, problem };
    const isMissing = (value ?? initial) === undefined;
    return {
      key,
      label: detail ? `${label} for ${canonical(detail)}%` : label,
      forRate: detail ? { rate: canonical(detail), of: label } : undefined,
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

  private problem({ choices, expects }: Setting, value: string): string | undefined {
    const names = choices && Object.keys(choices);
    const expected = names && !names.includes(value) ? `one of ${names.join(', ')}` : expects?.(value, this);
    return expected && `“${value}” is not ${expected}.`;
  }
}
