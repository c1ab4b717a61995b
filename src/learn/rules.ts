import { FAR_BELOW, findText, isBareCaption, isCaption } from '../annotate/captioned';
import { findCode } from '../annotate/codes';
import type { Document } from '../annotate/document';
import { below, gapDown, rightOf, widened } from '../annotate/neighbours';
import { boxOf, letterCount, spanOf, textOf, trimmed, type Span } from '../annotate/span';
import { assessAll } from '../decide/assess';
import type { Scored } from '../decide/scored';
import { parseValue } from '../locale/parse-value';
import { overlapX } from '../model/box';
import type { Advice, Candidate } from '../model/candidate';
import { kindOfField } from '../model/fields';
import type { Rule } from '../model/knowledge';
import { candidateAt, type Claim } from '../propose/candidate';
import { compilePattern, type Pattern } from './pattern';
import { findPrinted, keyOf } from './printed';
import { TYPED, typedCandidates } from './typed-values';

/** More letters than this between a caption and a value make them unrelated. */
const MOST_FILLER = 12;
const MOST_CANDIDATES = 20;

/** The value that a stretch holds: what the pattern matches, or else the first value of the rule's kind. */
function valueIn(document: Document, rule: Rule, span: Span, pattern: Pattern | undefined, claim: Claim): Candidate[] {
  const [kind, { line }] = [kindOfField(rule.field, rule.kind), span];
  const matched = pattern?.(textOf(span));
  if (pattern && !matched) return [];
  const within = matched ? { line, start: span.start + matched.start, end: span.start + matched.end } : span;
  const typed = TYPED[kind]?.(line).find(({ start, end }) =>
    matched ? start < within.end && end > within.start : start >= span.start && end <= span.end,
  );
  if (typed && (matched || letterCount(line.text.slice(span.start, typed.start)) <= MOST_FILLER))
    return typedCandidates(document, kind, line, typed, claim);
  if (kind in TYPED && !matched) return [];
  const [found] = matched ? [within] : kind === 'code' ? findCode(span) : findText(span);
  const parsed = found && parseValue(kind, textOf(spanOf(line, found)), document.usage);
  if (!found || !parsed || 'problem' in parsed) return [];
  // Where a text ends is a guess, unless a pattern says.
  const openEnded = kind !== 'code' && matched === undefined;
  return [candidateAt([spanOf(line, found)], parsed.value, { ...claim, openEnded })];
}

/** From `start` up to the next caption that has a colon. */
function upToCaption({ line, start, end }: Span): Span {
  const next = line.captions.find(
    (hit) => hit.start >= start && isCaption(line, hit) && /^[ .]*:/.test(line.text.slice(hit.end)),
  );
  return trimmed({ line, start, end: Math.min(end, next?.start ?? end) });
}

/** Where a caption's value may stand, likeliest first. */
function stretchesAt(caption: Span, side: Rule['side']): { span: Span; where: 'beside' | 'under' }[] {
  const { line } = caption;
  const rest = trimmed({ line, start: caption.end, end: line.text.length });
  const isBare = !/[\p{L}\d]{2}|\d/u.test(textOf(rest).replace(/\(.*?\)|[\d.,]+ ?%/g, ''));
  const next = isBare ? rightOf(line).find(({ text }) => /\d|\p{L}{2}/u.test(text)) : undefined;
  const box = boxOf(caption);
  const reach = widened(box);
  const [lower] = isBare || side === 'under' ? below(line, reach) : [];
  const beside = [...(isBare ? [] : [rest]), ...(next && !isBareCaption(next) ? [spanOf(next)] : [])];
  const isUnder =
    lower && gapDown(line, lower) < FAR_BELOW && overlapX(lower.box, reach) > 0 && !/^[^\d:]+:/.test(lower.text);
  return [
    ...(side === 'under' ? [] : beside.map((span) => ({ span: upToCaption(span), where: 'beside' as const }))),
    ...(side !== 'beside' && isUnder ? [{ span: upToCaption(spanOf(lower)), where: 'under' as const }] : []),
  ];
}

/** What one rule finds, best first. A rule whose pattern is bad finds nothing. */
export function applyRule(document: Document, rule: Rule): Scored[] {
  const pattern = rule.pattern ? compilePattern(rule.pattern) : undefined;
  if (pattern && 'problem' in pattern) return [];
  const found =
    rule.captions.length === 0 && pattern
      ? document.lines.flatMap((line) => valueIn(document, rule, spanOf(line), pattern, { clue: { kind: 'rule' } }))
      : rule.captions.flatMap((text) =>
          findPrinted(document.lines, text).flatMap((spans) => {
            const [{ line, start }, caption] = [spans[0], spans.at(-1) ?? spans[0]];
            const isWhole =
              !/\p{L}[ -]?$/u.test(line.text.slice(0, start)) &&
              !/^[ -]?\p{L}[\p{L} .]*(:|$)/u.test(caption.line.text.slice(caption.end));
            const isPlain = isWhole || textOf(caption).endsWith(':') || kindOfField(rule.field, rule.kind) === 'text';
            const values = stretchesAt(caption, rule.side).map(({ span, where }) =>
              valueIn(document, rule, span, pattern, {
                clue: { kind: 'rule', caption: { text, side: where, whole: isWhole, qualified: !isPlain } },
              }),
            );
            return values.find((some) => some.length > 0) ?? [];
          }),
        );
  const distinct = new Map<string, Scored>();
  for (const one of assessAll(rule.field, found).sort((a, b) => b.score - a.score)) {
    const key = one.value.startsWith('-') ? one.value : keyOf(one.value);
    if (!distinct.has(key)) distinct.set(key, one);
  }
  return [...distinct.values()].slice(0, MOST_CANDIDATES);
}

/** The user's rules. One for a single supplier comes before those for all. */
export const rules = (document: Document, all: Rule[]): Advice[] =>
  all
    .toSorted((a, b) => Number(!a.supplier) - Number(!b.supplier))
    .map((rule): Advice => ({
      field: rule.field,
      candidates: applyRule(document, rule),
      overrules: rule.supplier ? 'verified' : 'value',
    }))
    .filter(({ candidates }) => candidates.length > 0);
