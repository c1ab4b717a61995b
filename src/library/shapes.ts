import * as z from 'zod/mini';
import { FIELDS, LINE_FIELDS, TAX_FIELDS, type FieldKind } from '../model/fields';
import { SOURCES, STATUSES } from '../model/invoice';
import { isDecimal } from '../model/money';
import { ERROR_CODES } from '../model/reading';

// What a restore demands of a file's records, once they are upgraded. Parts that are not named here pass as they are.

/** The test takes only a type that fits the shape, so the compiler objects to a shape that refuses what is stored. */
export const testOf =
  <Shape>(shape: z.ZodMiniType<Shape>) =>
  (value: NoInfer<Shape>): boolean =>
    shape.safeParse(value).success;

const { array, number, object, optional, string } = z;
const [text, texts] = [string(), array(string())];
const pageNumber = z.int().check(z.positive());
const pageNumbers = array(pageNumber).check(z.minLength(1));
const message = object({ key: text });
const box = object({ left: number(), top: number(), right: number(), bottom: number() });
const shareBox = z.readonly(z.tuple([number(), number(), number(), number()]));
const time = optional(text.check(z.refine((iso) => !Number.isNaN(Date.parse(iso)))));

const word = object({ text, box, confidence: number() });
const page = object({
  number: pageNumber,
  width: number(),
  height: number(),
  words: array(word),
  rules: array(box),
  regions: optional(array(object({ kind: text, box }))),
  fromSource: optional(z.readonly(array(number()).check(z.length(9)))),
  stamps: optional(text),
  hidden: optional(array(object({ words: array(word), box }))),
  blockTypes: optional(array(object({ box, type: text }))),
});

const finding = { value: text, text, source: z.enum(SOURCES), page: optional(pageNumber), box: optional(shareBox) };
const value = object({
  ...finding,
  status: z.enum(STATUSES),
  confidence: number(),
  reason: message,
  runnersUp: optional(array(object(finding))),
  homePage: optional(pageNumber),
  basis: optional(
    object({
      origin: message,
      grounds: object({ characters: optional(text), role: optional(text) }),
      vetoes: array(object({ name: text, reason: optional(message) })),
      cues: object({ group: text }),
    }),
  ),
});

/** The forms that sums and the calendar rely on. A cleared value is empty. */
const FORMS: Partial<Record<FieldKind, (value: string) => boolean>> = {
  amount: isDecimal,
  number: isDecimal,
  date: (iso) => /^\d{4}-\d\d-\d\d$/.test(iso) && !Number.isNaN(Date.parse(iso)),
};

function valuesOf(kinds: Partial<Record<string, FieldKind>>) {
  const isInForm = (name: string, given = ''): boolean => !given || (FORMS[kinds[name] ?? 'text']?.(given) ?? true);
  return z
    .record(text, optional(value))
    .check(z.refine((values) => Object.entries(values).every(([name, one]) => isInForm(name, one?.value))));
}

/** A joined document holds the documents that it was made of. */
const part = z.custom<unknown>((given): boolean => z.union([invoice, setAside]).safeParse(given).success);
const joined = optional(object({ parts: array(part), traces: z.record(text, optional(text)) }));

const invoice = object({
  pages: pageNumbers,
  language: z.string().check(z.regex(/^[a-z]{2}$/)),
  conventions: object({ decimalMark: z.enum(['.', ',']) }),
  fields: valuesOf(FIELDS),
  custom: optional(z.record(text, value)),
  lines: array(valuesOf(LINE_FIELDS)),
  taxes: array(valuesOf(TAX_FIELDS)),
  warnings: array(object({ code: text, fields: texts, message })),
  itemTables: optional(array(object({ page: pageNumber, box: shareBox, columns: array(object({ left: number() })) }))),
  droppedRows: optional(array(object({ page: pageNumber, box: shareBox }))),
  state: optional(z.enum(['approved', 'exported'])),
  approvedAt: time,
  exportedAt: time,
  joined,
});
const setAside = object({ pages: pageNumbers, kind: text, reason: message, invoice: optional(invoice), joined });

const stated = z.record(text, optional(object({ value: text })));
const contents = object({
  // An invoice is known by its first page.
  invoices: array(invoice).check(z.refine((all) => new Set(all.map(({ pages }) => pages[0])).size === all.length)),
  others: optional(array(setAside)),
  damaged: optional(array(pageNumber)),
  statements: optional(array(object({ format: text, fields: stated, lines: array(stated), taxes: array(stated) }))),
  error: optional(object({ code: z.enum(ERROR_CODES), message })),
});

export const isSoundReading = testOf(object({ contents, pages: array(page) }));

export const isSoundFile = testOf(
  object({
    facts: object({
      id: text,
      name: text,
      order: number(),
      hash: optional(text),
      origin: optional(object({ id: text, name: text, path: text })),
      folder: optional(text),
      stage: z.enum(['waiting', 'cancelled', 'read']),
    }),
    original: object({ type: text, password: optional(text) }),
  }),
);

const account = object({ field: z.enum(['iban', 'accountNumber']), number: text, bankCode: optional(text) });

/** Its id and keys are worked out again. */
export const isSoundSeller = testOf(
  object({
    name: optional(text),
    vatId: optional(text),
    companyId: optional(text),
    firm: optional(text),
    past: array(object({ fileName: text, number: optional(text), date: optional(text), accounts: array(account) })),
    verdicts: array(object({ account, isTrusted: z.boolean(), at: z.iso.datetime() })),
  }),
);
