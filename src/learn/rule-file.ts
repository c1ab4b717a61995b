import { list, message, type Message } from '../messages/message';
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

function problemWithName(name: string): Message | undefined {
  if (!name) return message('ruleProblem.noName');
  if (name.length > LONGEST_NAME) return message('ruleProblem.longName', { most: LONGEST_NAME });
  return /^\p{L}[\p{L}\p{M}\d ._/-]*$/u.test(name) && name === name.trim() ? undefined : message('ruleProblem.oddName');
}

/** Why a rule cannot be used beside the `others`. */
export function problemWith({ field, kind, captions, pattern, supplier }: Draft, others: Draft[]): Message | undefined {
  const nameProblem = isCustom(field) && problemWithName(customName(field));
  if (nameProblem) return nameProblem;
  const unlike = isCustom(field) && others.find((other) => other.field === field && other.kind !== kind);
  if (unlike) return message('ruleProblem.otherKind', { kind: unlike.kind ?? 'text' });
  if (captions.length === 0 && !pattern) return message('ruleProblem.empty');
  if (captions.length > MOST_CAPTIONS) return message('ruleProblem.manyCaptions', { most: MOST_CAPTIONS });
  if (captions.some(({ length }) => length > LONGEST_CAPTION))
    return message('ruleProblem.longCaption', { most: LONGEST_CAPTION });
  if (captions.some((caption) => !/[\p{L}\d]/u.test(caption))) return message('ruleProblem.signCaption');
  if (supplier && !supplier.name.trim()) return message('ruleProblem.noSupplier');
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

/** A rule of the right shape, or else what is wrong with it. */
function draftOf(given: unknown): Draft | Message {
  if (!isRecord(given)) return message('ruleFile.noObject');
  const { field: named, kind: typed, captions = [], side: placed = 'either', pattern, supplier: from, ...rest } = given;
  const [unknown] = Object.keys(rest);
  if (unknown !== undefined) return message('ruleFile.unknownPart', { part: unknown });
  const field = typeof named === 'string' && isCustom(named) ? named : RULE_FIELDS.find((other) => other === named);
  if (!field) return message('ruleFile.field');
  const kind = isCustom(field) ? RULE_KINDS.find((other) => other === (typed ?? 'text')) : undefined;
  if (isCustom(field) && !kind) return message('ruleFile.kind', { kinds: list([...RULE_KINDS]) });
  if (!kind && typed !== undefined) return message('ruleFile.needlessKind');
  const side = RULE_SIDES.find((other) => other === placed);
  if (!side) return message('ruleFile.side', { sides: list([...RULE_SIDES]) });
  if (!isTexts(captions)) return message('ruleFile.captions');
  if (pattern !== undefined && typeof pattern !== 'string') return message('ruleFile.pattern');
  const supplier = supplierIn(from);
  if (from !== undefined && !supplier) return message('ruleFile.supplier');
  return published({ field, kind, captions, side, pattern, supplier });
}

/** The rules of a file that are not `known` yet, and the count of those that are. One bad rule refuses the whole file. */
export function fromRuleFile(
  name: string,
  text: string,
  known: Draft[],
): { added: Draft[]; repeated: number } | { problem: Message } {
  let file: unknown;
  try {
    file = JSON.parse(text);
  } catch {
    return { problem: message('ruleFile.noJson', { name }) };
  }
  if (!isRecord(file) || file.format !== FORMAT)
    return { problem: message('ruleFile.otherFormat', { name, format: FORMAT }) };
  if (typeof file.version === 'number' && file.version > VERSION)
    return { problem: message('ruleFile.newer', { name }) };
  if (file.version !== VERSION || !Array.isArray(file.rules))
    return { problem: message('ruleFile.damaged', { name, version: VERSION }) };
  if (file.rules.length > MOST_RULES) return { problem: message('ruleFile.manyRules', { name, most: MOST_RULES }) };
  const [added, seen]: [Draft[], Set<string>] = [[], new Set(known.map((rule) => JSON.stringify(published(rule))))];
  for (const [at, given] of file.rules.entries()) {
    const draft = draftOf(given);
    const fault = (problem: Message) => ({ problem: message('ruleFile.fault', { name, number: at + 1, problem }) });
    if ('key' in draft) return fault(draft);
    const problem = problemWith(draft, [...known, ...added]);
    if (problem) return fault(problem);
    if (!seen.has(JSON.stringify(draft))) added.push(draft);
    seen.add(JSON.stringify(draft));
  }
  return { added, repeated: file.rules.length - added.length };
}
