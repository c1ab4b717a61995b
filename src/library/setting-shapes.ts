import * as z from 'zod/mini';
import { isRecord } from '../model/is-record';
import { RULE_KINDS, RULE_SIDES, type Company, type Rule, type Supplier } from '../model/knowledge';
import { testOf } from './shapes';

// What a restore demands of the settings. It takes the sound parts of each, so that one bad rule costs no other.

const { array, number, object, optional, string, tuple } = z;
const [text, texts] = [string(), array(string())];
const named = { name: text, ids: texts };
const from = object({ fileId: text, page: number() });
const marks = array(object({ kind: text, text }));

const place = object({
  left: text,
  above: text,
  right: text,
  under: text,
  around: array(tuple([text, number(), number()])),
  box: tuple([number(), number(), number()]),
  shape: text,
  glued: tuple([text, text]),
  words: number(),
  lines: number(),
});
const taught = {
  from,
  at: text,
  withheld: optional(object({ kind: z.enum(['taken', 'changes', 'approved']), subject: text })),
};
const fieldLesson = object({ ...taught, field: text, value: text, places: array(place), signs: optional(texts) });
const columnsLesson = object({
  ...taught,
  field: z.literal('columns'),
  columns: array(object({ left: number() })),
  right: number(),
  corrected: texts,
  headings: array(object({ word: text, left: number(), right: number() })),
  under: text,
});
const likeness = object({
  from,
  marks,
  otherMarks: marks,
  readAs: optional(text),
  nameAt: array(tuple([number(), number()])),
  letterhead: texts,
});

const isSupplier: (supplier: Supplier) => boolean = testOf(
  object({ id: text, name: text, likenesses: array(likeness), lessons: array(z.union([fieldLesson, columnsLesson])) }),
);
const isCompany: (company: Company) => boolean = testOf(object({ id: text, ...named }));
const isRule: (rule: Rule) => boolean = testOf(
  object({
    id: text,
    field: text,
    kind: optional(z.enum(RULE_KINDS)),
    captions: texts,
    side: z.enum(RULE_SIDES),
    pattern: optional(text),
    supplier: optional(object(named)),
  }),
);

/** Gives the sound part of a value, or undefined if it has none. */
type Sieve = (value: unknown) => unknown;

const listOf =
  <Item>(isSound: (item: Item) => boolean): Sieve =>
  (items) =>
    Array.isArray(items) ? items.filter(isSound) : [];

const SIEVES = {
  locale: (value) => (typeof value === 'string' ? value : undefined),
  languages: (value) =>
    Array.isArray(value) ? value.filter((code) => typeof code === 'string' && /^[a-z]{2}$/.test(code)) : undefined,
  export: (value) =>
    isRecord(value)
      ? Object.fromEntries(Object.entries(value).filter(([, one]) => typeof one === 'string'))
      : undefined,
  knowledge: (value) =>
    isRecord(value)
      ? {
          ...value,
          suppliers: listOf(isSupplier)(value.suppliers),
          companies: listOf(isCompany)(value.companies),
          rules: listOf(isRule)(value.rules),
        }
      : undefined,
} satisfies Record<string, Sieve>;

/** The keys of the settings that backups hold. */
export type SharedKey = keyof typeof SIEVES;

/** Undefined if nothing of it is sound, or if backups hold no such setting. */
export const soundPartOf = (key: string, value: unknown): unknown =>
  Object.hasOwn(SIEVES, key) ? SIEVES[key as SharedKey](value) : undefined;
