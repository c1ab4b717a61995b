import { IntlMessageFormat } from 'intl-messageformat';
import { EN } from './en';
import type { Key, Message, Param, ParamsOf } from './message';

/** How a reader writes plain decimals and ISO dates. */
export interface Figures {
  amount(decimal: string): string;
  date(iso: string): string;
}

export interface Words {
  say(message: Message): string;
  /** The same for a message that is made on the spot. */
  t<Of extends Key>(key: Of, ...params: ParamsOf<Of>): string;
  /** A sentence in parts, with parameters that are no text, such as links, left in their places. */
  parts<Part>(key: Key, params: Record<string, Param | { part: Part }>): (string | Part)[];
}

export const LANGUAGE = 'en';

export function wordsWith(figures: Figures, sentences = EN): Words {
  const formatters = {
    // A plural's count is written as every other figure is. A number that names its style is written as the language does.
    getNumberFormat: (_: unknown, style?: object) =>
      style
        ? new Intl.NumberFormat(LANGUAGE, style)
        : ({ format: (count: number) => figures.amount(String(count)) } as Intl.NumberFormat),
    getDateTimeFormat: () => new Intl.DateTimeFormat(LANGUAGE),
    getPluralRules: (_: unknown, options?: Intl.PluralRulesOptions) => new Intl.PluralRules(LANGUAGE, options),
  };
  const compiled = new Map<Key, IntlMessageFormat>();

  function written<Part>(param: Param | { part: Part }): string | number | { part: Part } {
    if (typeof param !== 'object' || 'part' in param) return param;
    if ('key' in param) return say(param);
    if ('list' in param) return param.list.map(written).join(', ');
    return 'figure' in param ? figures.amount(param.figure) : figures.date(param.date);
  }

  function parts<Part>(key: Key, params: Record<string, Param | { part: Part }>): (string | Part)[] {
    const format =
      compiled.get(key) ?? new IntlMessageFormat(sentences[key] ?? key, LANGUAGE, {}, { formatters, ignoreTag: true });
    compiled.set(key, format);
    const values = Object.fromEntries(Object.entries(params).map(([name, param]) => [name, written(param)]));
    return format
      .formatToParts<{ part: Part }>(values)
      .map(({ value }) => (typeof value === 'string' ? value : value.part));
  }

  function say({ key, params = {} }: Message): string {
    try {
      return parts(key, params).join('');
    } catch {
      // A backup may hold a message that is damaged, or that only a later release knows. Its invoice still opens.
      return String(key);
    }
  }

  return { say, parts, t: (key, ...[params]) => say({ key, params: params as Message['params'] }) };
}

/** Results, exports and the command keep plain decimals and ISO dates. */
export const PLAIN: Figures = { amount: (decimal) => decimal, date: (iso) => iso };

export const english = wordsWith(PLAIN);
