import type { Declaration } from './defaults';
import { longhands, SIDES } from './longhands';
import { lengthOf, partsOf, ROOT_SIZE, shadeOf, ZERO, type Length } from './values';

export type Sides<Value> = Record<(typeof SIDES)[number], Value>;

export interface Font {
  size: number;
  bold: boolean;
  italic: boolean;
  monospace: boolean;
}

/** What an element hands down to its text and its children. */
interface Inherited extends Font {
  /** A line's height: pixels, and a share of the type size. */
  leading: Length;
  /** From 0 for left to 1 for right. */
  align: number;
  alignsBlocks: boolean;
  whiteSpace: string;
  visible: boolean;
  struck: boolean;
  raised: boolean;
  variables: ReadonlyMap<string, string>;
}

export interface Style extends Inherited {
  display: string;
  float?: 'left' | 'right';
  position: string;
  margin: Sides<Length | undefined>;
  padding: Sides<Length | undefined>;
  border: Sides<number>;
  fill: ReturnType<typeof shadeOf>;
  verticalAlign: string;
  /** Any other property, as it was written. Empty where it is not set. */
  get(name: string): string;
  length(name: string): Length | undefined;
  /** The children's styles by their declarations: a table's thousands of cells share a few. */
  below: Map<string, Style>;
}

const NORMAL_LEADING: Length = { pixels: 0, share: 1.2 };
const NAMED_SIZES = new Map(
  Object.entries({ 'xx-small': 9, 'x-small': 10, small: 13, medium: 16, large: 18, 'x-large': 24, 'xx-large': 32 }),
);
const [LARGEST_TYPE, THICKEST_BORDER] = [200, 50];
/** Variables may be made of each other, so a value is cut off here. */
const LONGEST_VALUE = 1000;

const sides = <Value>(of: (side: string) => Value): Sides<Value> =>
  Object.fromEntries(SIDES.map((side) => [side, of(side)])) as Sides<Value>;

function fontSize(value: string, inherited: number): number {
  const length = lengthOf(value === 'smaller' ? '83%' : value === 'larger' ? '120%' : value, inherited);
  const size = NAMED_SIZES.get(value) ?? (length ? length.pixels + length.share * inherited : inherited);
  return Math.max(0, Math.min(size, LARGEST_TYPE));
}

function leading(value: string, size: number): Length | undefined {
  if (value === 'normal') return NORMAL_LEADING;
  const length = lengthOf(/^[\d.]+$/.test(value) ? `${Number(value) * 100}%` : value, size);
  return length && value.endsWith('%') ? { pixels: length.share * size, share: 0 } : length;
}

function inherit(parent: Inherited, get: Style['get']): Inherited {
  const read = <Value>(name: string, inherited: Value, parse: (value: string) => Value): Value =>
    /^(|inherit|unset)$/.test(get(name)) ? inherited : parse(get(name));
  const size = fontSize(get('font-size'), parent.size);
  return {
    size,
    bold: read('font-weight', parent.bold, (value) => /bold|[6-9]00/.test(value)),
    italic: read('font-style', parent.italic, (value) => value === 'italic'),
    monospace: read('font-family', parent.monospace, (value) => /mono|courier|consol/.test(value)),
    leading: leading(get('line-height'), size) ?? parent.leading,
    align: read('text-align', parent.align, (value) => (/center/.test(value) ? 0.5 : /right|end/.test(value) ? 1 : 0)),
    alignsBlocks: read('text-align', parent.alignsBlocks, (value) => value.startsWith('-')),
    whiteSpace: read('white-space', parent.whiteSpace, String),
    visible: read('visibility', parent.visible, (value) => value === 'visible'),
    struck: parent.struck || get('text-decoration').includes('line-through'),
    raised: parent.raised || get('vertical-align') === 'super',
    variables: parent.variables,
  };
}

function resolve(declarations: Declaration[], inherited: Inherited['variables']) {
  const own = declarations.filter(([name]) => name.startsWith('--'));
  const variables = own.some(([name, value]) => inherited.get(name) !== value)
    ? new Map([...inherited, ...own])
    : inherited;
  const filled = (value: string, depth = 0): string =>
    depth < 4 && value.includes('var(')
      ? filled(
          value
            .replace(/var\(\s*([\w-]+)\s*(?:,([^()]*))?\)/g, (_, name: string, or = '') => variables.get(name) ?? or)
            .slice(0, LONGEST_VALUE)
            .trim(),
          depth + 1,
        )
      : value;
  const values = new Map(
    declarations.flatMap(([name, value]) =>
      name.startsWith('--') ? [] : longhands(name, filled(value.slice(0, LONGEST_VALUE))),
    ),
  );
  return { variables, values };
}

function compute(declarations: Declaration[], parent: Inherited & { verticalAlign: string }): Style {
  const { variables, values } = resolve(declarations, parent.variables);
  const get = (name: string): string => values.get(name) ?? '';
  const inherited = inherit(parent, get);
  const length = (name: string): Length | undefined => lengthOf(get(name), inherited.size);
  const border = (side: string): number =>
    /^(|none|hidden)$/.test(get(`border-${side}-style`)) || shadeOf(get(`border-${side}-color`) || 'black') !== 'tint'
      ? 0
      : Math.max(0, Math.min(length(`border-${side}-width`)?.pixels ?? 1, THICKEST_BORDER));
  const isTiny = (name: string): boolean => length(name)?.share === 0 && (length(name)?.pixels ?? 0) <= 1;
  // The ways in which mail hides its preview text, and pages their words for screen readers.
  const isHidden =
    parseFloat(get('opacity')) === 0 ||
    (get('overflow') === 'hidden' &&
      !/table|^$/.test(get('display')) &&
      ['height', 'max-height', 'width'].some(isTiny));
  const float = get('float');
  return {
    ...inherited,
    variables,
    display: isHidden ? 'none' : get('display') || 'inline',
    float: float === 'left' || float === 'right' ? float : undefined,
    position: get('position') || 'static',
    margin: sides((side) => (get(`margin-${side}`) === 'auto' ? undefined : (length(`margin-${side}`) ?? ZERO))),
    padding: sides((side) => (get(`padding-${side}`).startsWith('-') ? ZERO : length(`padding-${side}`))),
    border: sides(border),
    fill: shadeOf(partsOf(get('background'))[0]),
    verticalAlign: get('vertical-align') === 'inherit' ? parent.verticalAlign : get('vertical-align'),
    get,
    length,
    below: new Map(),
  };
}

export function styleOf(declarations: Declaration[], parent: Style): Style {
  const key = declarations.join(';');
  const style = parent.below.get(key) ?? compute(declarations, parent);
  parent.below.set(key, style);
  return style;
}

export const rootStyle = (): Style =>
  compute([['display', 'block']], {
    size: ROOT_SIZE,
    bold: false,
    italic: false,
    monospace: false,
    leading: NORMAL_LEADING,
    align: 0,
    alignsBlocks: false,
    whiteSpace: 'normal',
    visible: true,
    struck: false,
    raised: false,
    variables: new Map(),
    verticalAlign: '',
  });

export const isOutOfFlow = ({ position }: Style): boolean => position === 'absolute' || position === 'fixed';
