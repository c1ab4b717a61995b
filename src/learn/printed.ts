import type { TextLine } from '../annotate/document';
import { below, gapDown } from '../annotate/neighbours';
import type { Span } from '../annotate/span';
import { fold, ocrDistance, silhouette } from '../locale/text';
import type { ShareBox } from '../model/box';
import type { FieldKind } from '../model/fields';
import type { Finding } from '../model/invoice';
import { absolute, equal, isDecimal } from '../model/money';

/** The spans of one value, a line each. */
export type Spans = [Span, ...Span[]];

/** The share of a scanned text's characters that may be misread. */
const MISREAD = 0.13;
/** In text heights: a text may go on in a line this far below, and one that is known in a line further down. */
const [WRAP_GAP, KNOWN_WRAP_GAP] = [1.6, 2.5];

/** Text as it is compared. Scripts that folding would drop are kept. */
export const keyOf = (text: string): string =>
  (text.match(/[\p{L}\d]/gu) ?? []).map((letter) => fold(letter) || letter.toLowerCase()).join('');

/** Whether two values of a kind say the same, whatever their signs and spelling. */
export const isSame = (kind: FieldKind, a: string, b: string): boolean =>
  (kind === 'amount' || kind === 'number') && isDecimal(a) && isDecimal(b)
    ? equal(absolute(a), absolute(b))
    : keyOf(a) === keyOf(b);

/** Whether two keys are the same, or on a scan could be. */
export function isAlike(a: string, b: string, tolerant = false): boolean {
  if (a === b || !tolerant) return a === b;
  const slack = MISREAD * Math.max(a.length, b.length);
  return Math.abs(a.length - b.length) <= slack && ocrDistance(a, b) <= slack;
}

type Token = Span & { key: string };
const tokenised = new WeakMap<TextLine, Token[]>();

function tokensOf(line: TextLine): Token[] {
  const tokens =
    tokenised.get(line) ??
    [...line.text.matchAll(/[\p{L}\p{M}]+|\d+/gu)].map(({ 0: text, index: start }) => ({
      line,
      start,
      end: start + text.length,
      key: keyOf(text),
    }));
  tokenised.set(line, tokens);
  return tokens;
}

/** The line in which a text would go on. */
export const nextLine = (line: TextLine, gap = WRAP_GAP): TextLine | undefined =>
  below(line)
    .slice(0, 1)
    .find((lower) => gapDown(line, lower) < gap);

/** The tokens from one on that spell `key` best, if any do. */
function spelling(first: Token, key: string, tolerant: boolean): Token[] | undefined {
  const run: Token[] = [];
  let [text, best]: [string, { tokens: Token[]; distance: number }?] = [''];
  let rest = tokensOf(first.line).filter(({ start }) => start >= first.start);
  for (let token = rest.shift(); token && text.length < key.length; token = rest.shift()) {
    run.push(token);
    text += token.key;
    if (text === key) return run;
    if (!tolerant && !key.startsWith(text)) return undefined;
    const distance = isAlike(text, key, tolerant) ? ocrDistance(text, key) : Infinity;
    if (distance < (best?.distance ?? Infinity)) best = { tokens: [...run], distance };
    const next = rest.length === 0 && text.length < key.length ? nextLine(token.line, KNOWN_WRAP_GAP) : undefined;
    if (next) rest = [...tokensOf(next)];
  }
  return best?.tokens;
}

function spansOf(tokens: Token[], text: string): Spans | undefined {
  const [first, ...more] = [...new Set(tokens.map(({ line }) => line))].map((line): Span => {
    const own = tokens.filter((token) => token.line === line);
    return { line, start: own[0]?.start ?? 0, end: own.at(-1)?.end ?? 0 };
  });
  if (!first) return undefined;
  // The marks that the text starts and ends with belong to it: "+44 20", "Alder Ltd."
  const [last, lead, tail] = [more.at(-1) ?? first, /^[^\p{L}\d]*/u.exec(text), /[^\p{L}\d]*$/u.exec(text)];
  if (lead && first.line.text.slice(0, first.start).endsWith(lead[0])) first.start -= lead[0].length;
  if (tail && last.line.text.startsWith(tail[0], last.end)) last.end += tail[0].length;
  return [first, ...more];
}

/** Each print of a text, whatever its case, spacing, punctuation and line breaks. Unless `exact`, OCR's slips pass. */
export function findPrinted(lines: TextLine[], text: string, exact = false): Spans[] {
  const key = keyOf(text);
  if (!key) return [];
  const start = silhouette(key.slice(0, 3));
  return lines.flatMap((line) => {
    const tolerant = !exact && Boolean(line.search.tolerant);
    let end = 0;
    return tokensOf(line).flatMap((token) => {
      const mayStart = tolerant
        ? [...silhouette(token.key.slice(0, 3))].some((letter, at) => letter === start[at])
        : key.startsWith(token.key);
      const tokens = mayStart && token.start >= end ? spelling(token, key, tolerant) : undefined;
      const spans = tokens && spansOf(tokens, text);
      if (spans) end = spans[0].end;
      return spans ? [spans] : [];
    });
  });
}

const meet = (a: ShareBox, b: ShareBox): boolean =>
  a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && Math.abs(a[1] + a[3] / 2 - b[1] - b[3] / 2) < Math.max(a[3], b[3]) / 2;

export const atOnePlace = (a: Pick<Finding, 'page' | 'box'>, b: Pick<Finding, 'page' | 'box'>): boolean =>
  a.page === b.page && a.box !== undefined && b.box !== undefined && meet(a.box, b.box);
