import { RE2JS } from 're2js';
import type { Stretch } from '../locale/text';
import { message, type Message } from '../messages/message';

// A user's pattern runs in RE2, whose time grows with the text's length times the pattern's size, and never faster.

const [LONGEST, LARGEST] = [300, 1500];

export type Pattern = (text: string) => Stretch | undefined;

function build(source: string): Pattern | { problem: Message } {
  if (source.length > LONGEST) return { problem: message('ruleProblem.longPattern', { most: LONGEST }) };
  if (/\(\?<?[=!]|(?<!\\)\\[1-9]/.test(source)) return { problem: message('ruleProblem.lookaround') };
  let compiled: RE2JS;
  try {
    compiled = RE2JS.compile(source);
  } catch (error) {
    const cause = error instanceof Error ? error.message.replace(/^error parsing regexp: /, '') : String(error);
    return { problem: message('ruleProblem.invalidPattern', { cause }) };
  }
  if (compiled.programSize() > LARGEST) return { problem: message('ruleProblem.largePattern') };
  const group = Math.min(1, compiled.groupCount());
  return (text) => {
    const matcher = compiled.matcher(text);
    while (matcher.find())
      if (matcher.end(group) > matcher.start(group)) return { start: matcher.start(group), end: matcher.end(group) };
    return undefined;
  };
}

const built = new Map<string, ReturnType<typeof build>>();
const MOST_KEPT = 1000;

/** A search for the first text that a pattern or its first group matches, or why the pattern cannot be used. */
export function compilePattern(source: string): Pattern | { problem: Message } {
  const pattern = built.get(source) ?? build(source);
  if (built.size >= MOST_KEPT) built.clear();
  built.set(source, pattern);
  return pattern;
}
