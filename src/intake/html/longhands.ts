import type { Declaration } from './defaults';
import { partsOf } from './values';

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

const LINE_STYLE = /^(none|hidden|solid|dotted|dashed|double|groove|ridge|inset|outset)$/;
const LINE_WIDTH = /^([\d.]|thin$|medium$|thick$)/;
const FONT = /(?:^|\s)((?:[\d.]+(?:[a-z]+|%))|(?:x+-)?(?:small|large)|medium)(?:\s*\/\s*(\S+))?\s+(.+)$/s;

const ALIASES = new Map([
  ['background-color', 'background'],
  ['text-decoration-line', 'text-decoration'],
  ['page-break-before', 'break-before'],
  ['page-break-after', 'break-after'],
  ['-webkit-transform', 'transform'],
  ['grid-gap', 'gap'],
]);

function around(value: string, name: (side: string) => string): Declaration[] {
  const [top = '', right = top, bottom = top, left = right] = partsOf(value);
  return [top, right, bottom, left].map((part, at) => [name(SIDES[at] ?? ''), part]);
}

function pair(value: string, first: string, second: string): Declaration[] {
  const [one = '', other = one] = partsOf(value);
  return [
    [first, one],
    [second, other],
  ];
}

function border(value: string, sides: readonly string[]): Declaration[] {
  const parts = partsOf(value);
  const [style, width] = [LINE_STYLE, LINE_WIDTH].map((pattern) => parts.find((part) => pattern.test(part)));
  return sides.flatMap((side): Declaration[] => [
    [`border-${side}-style`, style ?? 'none'],
    [`border-${side}-width`, width ?? 'medium'],
    [`border-${side}-color`, parts.find((part) => part !== style && part !== width) ?? 'black'],
  ]);
}

function font(value: string): Declaration[] {
  const match = FONT.exec(value);
  if (!match) return [];
  const [before, [, size = '', leading = 'normal', family = '']] = [value.slice(0, match.index), match];
  return Object.entries({
    'font-weight': /bold|[6-9]00/.test(before) ? 'bold' : 'normal',
    'font-style': before.includes('italic') ? 'italic' : 'normal',
    'font-size': size,
    'line-height': leading,
    'font-family': family,
  });
}

function flex(value: string): Declaration[] {
  const parts = partsOf(value);
  const numbers = parts.filter((part) => Number.isFinite(Number(part)));
  return Object.entries({
    'flex-grow': numbers[0] ?? (value === 'none' || value === 'initial' ? '0' : '1'),
    'flex-basis': parts.find((part) => !numbers.includes(part)) ?? '0',
  });
}

/** A declaration as the single properties that it sets. */
export function longhands(given: string, value: string): Declaration[] {
  const name = ALIASES.get(given) ?? given.replace('inline-start', 'left').replace('inline-end', 'right');
  const [head, tail = '', more] = name.split('-');
  if (more) return [[name, value]];
  if (head === 'margin' || head === 'padding') {
    if (!tail) return around(value, (side) => `${head}-${side}`);
    if (tail === 'inline') return pair(value, `${head}-left`, `${head}-right`);
    if (tail === 'block') return pair(value, `${head}-top`, `${head}-bottom`);
  }
  if (head === 'border') {
    if (/^(width|style|color)$/.test(tail)) return around(value, (side) => `border-${side}-${tail}`);
    if (/^(top|right|bottom|left|)$/.test(tail)) return border(value, tail ? [tail] : SIDES);
  }
  if (name === 'gap') return pair(value, 'row-gap', 'column-gap');
  if (name === 'font') return font(value);
  if (name === 'flex') return flex(value);
  if (name === 'flex-flow') return pair(value, 'flex-direction', 'flex-wrap');
  return [[name, value]];
}
