import type { Element } from 'domhandler';

export type Declaration = [name: string, value: string];

/** How elements look before a page's own rules. What would need a script, a plug-in or a click is left out. */
export const DEFAULT_SHEET = `
  html, body, div, p, pre, h1, h2, h3, h4, h5, h6, ul, ol, li, dl, dt, dd, hr, address, blockquote, center, form,
  fieldset, legend, figure, figcaption, header, footer, main, nav, section, article, aside, details, summary, hgroup,
  caption, textarea { display: block }
  head, script, style, title, template, iframe, noframes, noembed, embed, svg, canvas, audio, video, button, datalist,
  xml, colgroup, dialog:not([open]), [hidden], option:not(:checked) { display: none }
  table { display: table; border-spacing: 2px; box-sizing: border-box; text-align: left }
  thead { display: table-header-group }
  tbody { display: table-row-group }
  tfoot { display: table-footer-group }
  thead, tbody, tfoot { vertical-align: middle }
  tr { display: table-row; vertical-align: inherit }
  td, th { display: table-cell; padding: 1px; vertical-align: inherit }
  th, caption { text-align: center }
  center { text-align: -webkit-center }
  body { margin: 8px }
  p, pre, ul, ol, dl { margin: 1em 0 }
  blockquote, figure { margin: 1em 40px }
  ul, ol { padding-left: 40px }
  dd { margin-left: 40px }
  h1 { font-size: 2em; margin: .67em 0 }
  h2 { font-size: 1.5em; margin: .83em 0 }
  h3 { font-size: 1.17em; margin: 1em 0 }
  h4, h5, h6 { margin: 1.33em 0 }
  h5, h6, small, sub, sup { font-size: .83em }
  big { font-size: 1.2em }
  sup { vertical-align: super }
  h1, h2, h3, h4, h5, h6, b, strong, th { font-weight: bold }
  i, em, address, cite { font-style: italic }
  s, del, strike { text-decoration: line-through }
  pre, tt, code, kbd, samp { font-family: monospace; font-size: .8125em }
  pre code { font-size: 1em }
  pre { white-space: pre }
  textarea { white-space: pre-wrap }
  nobr, td[nowrap], th[nowrap] { white-space: nowrap }
  input, select { padding: 0 4px }
  hr { margin: .5em auto; border-top: 1px solid }
  fieldset { padding: .5em; border: 1px solid }`;

/** `<font size>` from 1 to 7, in pixels. */
const FONT_SIZES = [10, 13, 16, 18, 24, 32, 48];
const SIZED = new Set(['table', 'tr', 'td', 'th', 'img', 'hr']);

function length(text = ''): string | undefined {
  const [, amount, percent] = /^\s*(\d+\.?\d*)(%)?/.exec(text) ?? [];
  return amount && amount + (percent ?? 'px');
}

const hasBorder = ({ border }: Element['attribs']): boolean => border !== undefined && parseInt(border) !== 0;

function alignment(name: string, align: string): Declaration {
  const centred = align === 'center' || align === 'middle';
  if (name === 'table' && centred) return ['margin-inline', 'auto'];
  if (name === 'table' || name === 'img') return ['float', align];
  // The attribute also moves the blocks inside, which the property does not.
  return ['text-align', `-webkit-${centred ? 'center' : align}`];
}

/** What an element's attributes say of its look, as mail and older programs write it. */
export function attributeStyle({ name, attribs, parent }: Element): Declaration[] {
  const found: [string, string | undefined][] = [
    ['vertical-align', attribs.valign?.toLowerCase()],
    ['background', attribs.bgcolor],
  ];
  if (attribs.align) found.push(alignment(name, attribs.align.toLowerCase()));
  if (SIZED.has(name)) found.push(['width', length(attribs.width)], ['height', length(attribs.height)]);
  if (name === 'br') found.push(['clear', attribs.clear]);
  if (name === 'font') {
    const { size = '', face } = attribs;
    const pixels = FONT_SIZES[Math.min(6, parseInt(size) + (/^[+-]/.test(size) ? 2 : -1))];
    found.push(['font-size', pixels ? `${pixels}px` : undefined], ['font-family', face?.toLowerCase()]);
  }
  const table = name === 'td' || name === 'th' ? parent?.parent?.parent : undefined;
  if (table && 'attribs' in table)
    found.push(['padding', length(table.attribs.cellpadding)], ['border', hasBorder(table.attribs) ? '1px solid' : '']);
  if (name === 'table')
    found.push(['border-spacing', length(attribs.cellspacing)], ['border', hasBorder(attribs) ? '1px solid' : '']);
  return found.filter((entry): entry is Declaration => Boolean(entry[1]));
}
