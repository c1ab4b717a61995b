import type { GetICUArgs } from '@schummar/icu-type-parser';
import type { Catalogue } from './en';

export type Key = keyof Catalogue;

/** A text is shown as it is. Figures and dates are written as their reader writes them. */
export type Param = string | number | Message | { figure: string } | { date: string } | { list: Param[] };

/** Something to tell a person, in no language yet. It survives `structuredClone` and JSON. */
export interface Message {
  key: Key;
  params?: Record<string, Param>;
}

/** The parameters that a key's sentence names, as the rest of a call's arguments. */
export type ParamsOf<Of extends Key, Value = Param> = Arguments<
  GetICUArgs<Catalogue[Of], { ICUArgument: Value; ICUNumberArgument: number }>
>;
type Arguments<Params> = [keyof Params] extends [never] ? [params?: Params] : [params: Params];

export const message = <Of extends Key>(key: Of, ...[params]: ParamsOf<Of>): Message =>
  params ? { key, params: params as Message['params'] } : { key };

/** A plain decimal, such as an amount or a rate. */
export const figure = (decimal: string): Param => ({ figure: decimal });
export const date = (iso: string): Param => ({ date: iso });
/** With commas between. */
export const list = (items: Param[]): Param => ({ list: items });

/** Text that is not ours to translate: a name that the user gave, a library's error, or a sentence that was stored as one. */
export const verbatim = (text: string): Message => message('verbatim', { text });

/** An error that has something to tell a person. Its own `message` is only the key. */
export class ToldError extends Error {
  constructor(readonly told: Message) {
    super(told.key);
  }
}

/** What was thrown, as the end of a sentence. */
export const causeOf = (error: unknown): Message =>
  error instanceof ToldError ? error.told : verbatim(error instanceof Error ? error.message : String(error));

export function isSameMessage(a: unknown, b: unknown): boolean {
  if (a === b || typeof a !== 'object' || typeof b !== 'object' || !a || !b) return a === b;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([name, part]) => isSameMessage(part, Reflect.get(b, name)))
  );
}
