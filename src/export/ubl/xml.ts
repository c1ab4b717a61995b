/** Lines of XML. What is undefined or false is left out. */
export type Markup = string | undefined | false | Markup[];
type Attributes = Record<string, string | undefined>;

/** No XML document may hold these, escaped or not. */
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escaped = (text: string): string =>
  text.replace(FORBIDDEN, '\uFFFD').replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? sign);

const opening = (name: string, attributes: Attributes): string =>
  `<${[name, ...Object.entries(attributes).flatMap(([key, value]) => (value ? `${key}="${escaped(value)}"` : []))].join(' ')}>`;

const linesOf = (markup: Markup): string[] =>
  Array.isArray(markup) ? markup.flatMap(linesOf) : markup ? [markup] : [];

export function element(name: string, children: Markup, attributes: Attributes = {}): string[] {
  return [opening(name, attributes), ...linesOf(children).map((line) => `  ${line}`), `</${name}>`];
}

/** A basic component. It is left out if it has no text. */
export const basic = (name: string, text: string | undefined | false, attributes: Attributes = {}): Markup =>
  text && `${opening(`cbc:${name}`, attributes)}${escaped(text)}</cbc:${name}>`;

/** An aggregate component. It is left out if all its children are. */
export const group = (name: string, ...children: Markup[]): Markup =>
  linesOf(children).length > 0 && element(`cac:${name}`, children);
