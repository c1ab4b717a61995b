import { customName, FIELD_NAMES, isCustom } from '../model/fields';
import { isRecord } from '../model/is-record';
import { RULE_KINDS, RULE_SIDES, type Named, type Rule } from '../model/knowledge';
import { compilePattern } from './pattern';

// What makes a rule valid, and the file in which rules travel.

const [FORMAT, VERSION] = ['tallyproof-rules', 1];
export const LARGEST_RULE_FILE = 1_000_000;
const [MOST_RULES, MOST_CAPTIONS, LONGEST_CAPTION, LONGEST_NAME] = [500, 20, 80, 40];

export type Draft = Omit<Rule, 'id'>;

/** The fields that a rule can fill. A document's type is told from its title, and has no caption. */
export const RULE_FIELDS = FIELD_NAMES.filter((field) => field !== 'documentType');

function problemWithName(name: string): string | undefined {
  if (!name) return 'The field needs a name.';
  if (name.length > LONGEST_NAME) return `The field’s name is longer than ${LONGEST_NAME} characters.`;
  return /^\p{L}[\p{L}\p{M}\d ._/-]*$/u.test(name) && name === name.trim()
    ? undefined
    : 'The field’s name must start with a letter, and hold only letters, digits, spaces and . _ / -';
}

/** Why a rule cannot be used beside the `others`, as a sentence. */
export function problemWith({ field, kind, captions, pattern, supplier }: Draft, others: Draft[]): string | undefined {
  const nameProblem = isCustom(field) && problemWithName(customName(field));
  if (nameProblem) return nameProblem;
  const unlike = isCustom(field) && others.find((other) => other.field === field && other.kind !== kind);
  if (unlike) return `Another rule gives this field the type “${unlike.kind}”. A field has one type.`;
  if (captions.length === 0 && !pattern) return 'Give a caption, a pattern or both.';
  if (captions.length > MOST_CAPTIONS) return `A rule has at most ${MOST_CAPTIONS} captions.`;
  if (captions.some(({ length }) => length > LONGEST_CAPTION))
    return `A caption has at most ${LONGEST_CAPTION} characters.`;
  if (captions.some((caption) => !/[\p{L}\d]/u.test(caption)))
    return 'A caption needs a letter or a digit. For a sign alone, use a pattern.';
  if (supplier && !supplier.name.trim()) return 'The supplier needs a name.';
  const compiled = pattern ? compilePattern(pattern) : undefined;
  return compiled && 'problem' in compiled ? compiled.problem : undefined;
}

/** Names each key in a fixed order, so that equal rules are equal text. */
const published = ({ field, kind, captions, side, pattern, supplier }: Draft): Draft => ({
  field,
  ...(kind && { kind }),
  captions,
  side,
  ...(pattern && { pattern }),
  ...(supplier && { supplier: { name: supplier.name, ids: supplier.ids } }),
});

export const toRuleFile = (rules: Draft[]): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, rules: rules.map(published) }, undefined, 2)}\n`;

const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

function supplierIn(given: unknown): Named | undefined {
  const { name, ids = [] } = isRecord(given) ? given : {};
  return typeof name === 'string' && isTexts(ids) ? { name, ids } : undefined;
}

/** A rule of the right shape, or else a sentence on what is wrong with it. */
function draftOf(given: unknown): Draft | string {
  if (!isRecord(given)) return 'It is not an object.';
  const { field: named, kind: typed, captions = [], side: placed = 'either', pattern, supplier: from, ...rest } = given;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) return `“${unknown}” is no part of a rule.`;
  const field = typeof named === 'string' && isCustom(named) ? named : RULE_FIELDS.find((other) => other === named);
  if (!field) return '“field” must name a field of the result, or be “custom.” and a name.';
  const kind = isCustom(field) ? RULE_KINDS.find((other) => other === (typed ?? 'text')) : undefined;
  if (isCustom(field) && !kind) return `“kind” must be one of: ${RULE_KINDS.join(', ')}.`;
  if (!kind && typed !== undefined) return 'Only a custom field has a “kind”.';
  const side = RULE_SIDES.find((other) => other === placed);
  if (!side) return `“side” must be one of: ${RULE_SIDES.join(', ')}.`;
  if (!isTexts(captions)) return '“captions” must be a list of texts.';
  if (pattern !== undefined && typeof pattern !== 'string') return '“pattern” must be a text.';
  const supplier = supplierIn(from);
  if (from !== undefined && !supplier) return '“supplier” must have a “name”, and may have a list of “ids”.';
  return published({ field, kind, captions, side, pattern, supplier });
}

/**
 * The rules of a file that are not `known` yet, and the count of those that are. One bad rule refuses the whole file,
 * and the problem is then a clause that follows the file's name.
 */
export function fromRuleFile(text: string, known: Draft[]): { added: Draft[]; repeated: number } | { problem: string } {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    return { problem: 'is not a rules file: it is not valid JSON.' };
  }
  if (!isRecord(file) || file.format !== FORMAT)
    return { problem: `is not a rules file: its “format” is not “${FORMAT}”.` };
  if (typeof file.version === 'number' && file.version > VERSION)
    return { problem: 'comes from a newer Tallyproof. Update this one first.' };
  if (file.version !== VERSION || !Array.isArray(file.rules))
    return { problem: `is damaged: it needs “version”: ${VERSION} and a list of “rules”.` };
  if (file.rules.length > MOST_RULES) return { problem: `has more than ${MOST_RULES} rules.` };
  const [added, seen]: [Draft[], Set<string>] = [[], new Set(known.map((rule) => JSON.stringify(published(rule))))];
  for (const [at, given] of file.rules.entries()) {
    const draft = draftOf(given);
    const problem = typeof draft === 'string' ? draft : problemWith(draft, [...known, ...added]);
    if (typeof draft === 'string' || problem) return { problem: `has a fault in rule ${at + 1}. ${problem}` };
    if (!seen.has(JSON.stringify(draft))) added.push(draft);
    seen.add(JSON.stringify(draft));
  }
  return { added, repeated: file.rules.length - added.length };
}
