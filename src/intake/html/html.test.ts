import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { overlapX, overlapY } from '../../model/box';
import type { Page } from '../../model/page';
import { extract } from '../../pipeline/extract';
import { lineValues, values } from '../../testing/drawn-page';
import { refusalBy } from '../../testing/refusals';
import { WEB_PAGES } from '../../testing/web-pages';
import { html as format } from './format';
import { decodeHtml } from './parse';
import { pageOf } from './sheets';
import { typeset } from './typeset';

const pagesOf = (html: string): Page[] =>
  typeset(html, (text, { size, monospace }) => text.length * size * (monospace ? 0.6 : text === ' ' ? 0.28 : 0.5)).map(
    (sheet, at) => pageOf(sheet, at + 1),
  );
const textOf = (html: string): string =>
  pagesOf(html)
    .flatMap(({ words }) => words.map(({ text }) => text))
    .join(' ');
const boxes = (html: string) => Object.fromEntries(pagesOf(html)[0]!.words.map(({ text, box }) => [text, box]));

it.each(Object.entries(WEB_PAGES))('reads an invoice of %s', (_, html) => {
  const [invoice, ...more] = extract(pagesOf(html)).invoices;
  expect(more).toEqual([]);
  expect(values(invoice!)).toMatchObject({
    invoiceNumber: 'MJ-2041',
    issueDate: '2025-03-14',
    subtotal: '100.00',
    total: '120.00',
    'seller.name': 'Müller Joinery Ltd',
    'buyer.name': 'Birch Cafe Ltd',
  });
  expect(lineValues(invoice!)).toMatchObject([
    { description: 'Oak shelf', quantity: '2', unitPrice: '40.00', amount: '80.00' },
    { description: 'Brass hook', quantity: '4', unitPrice: '5.00', amount: '20.00' },
  ]);
});

it.each([
  ['<!DOCTYPE HTML>', true],
  ['\xef\xbb\xbf\r\n<!-- saved --><HTML>', true],
  ['\xff\xfe<\0h\0t\0m\0l\0>\0', true],
  ['<?xml version="1.0"?>\n<html xmlns="http://www.w3.org/1999/xhtml">', true],
  ['<table><tr>', true],
  ['<?xml version="1.0"?><!-- a --><Invoice><!-- b --><p>', false],
  ['<p:FatturaElettronica>', false],
])('tells a page from XML: %j', (head, isPage) => {
  expect(format.matches(head)).toBe(isPage);
});

it.each([
  ['UTF-8 that claims to be Latin-1', Buffer.from('<meta charset=latin1>Kč'), 'Kč'],
  ['UTF-16 with a mark', Buffer.from('\ufeff<meta charset=utf-8>Kč', 'utf16le'), 'Kč'],
  ['UTF-16 without one, high byte first', Buffer.from('<p>Kč', 'utf16le').swap16(), 'Kč'],
  ['meta charset', Buffer.from('<meta charset="windows-1250">K\xe8', 'latin1'), 'Kč'],
  [
    'http-equiv',
    Buffer.from('<META content="text/html; charset=ISO-8859-9" http-equiv=Content-Type>Kap\xfd', 'latin1'),
    'Kapı',
  ],
  ['an XML declaration', Buffer.from('<?xml version="1.0" encoding="iso-8859-2"?><p>z\xb3', 'latin1'), 'zł'],
  [
    'a declaration after one in a comment',
    Buffer.from('<!-- <meta charset=koi8-r> --><meta charset=cp1250>K\xe8', 'latin1'),
    'Kč',
  ],
  ['no declaration', Buffer.from('<p>\xa35', 'latin1'), '£5'],
  ['Latin-1 that claims to be UTF-8', Buffer.from('<meta charset=utf-8>M\xfcller', 'latin1'), 'Müller'],
  ['UTF-8 with one bad byte', Buffer.from('<meta charset=utf-8>K\xc4\x8d \xff', 'latin1'), 'Kč \ufffd'],
])('decodes %s', (_, bytes, text) => {
  expect(textOf(decodeHtml(bytes))).toBe(text);
});

describe('the words are those that a browser shows', () => {
  it.each([
    ['<script>document.write("x")</script><title>x</title><template>x</template><noscript>a</noscript>', 'a'],
    ['<p hidden>x<p style="DISPLAY: None">x<p style="visibility:hidden">x <b style="visibility:visible">a</b>', 'a'],
    [
      '<p style="opacity:0">x<p style="font-size:0">x <b style="font-size:9px">a</b><p style="position:absolute;left:-9999px">x',
      'a',
    ],
    [
      '<style>#a { display: block } p.b { display: none } p { display: block }</style><p class=b>x<p id=a class=b>a',
      'a',
    ],
    [
      '<style>p { display: none !important } i:nonsense { color: red }</style><p style="display:block">x</p><i>a</i>',
      'a',
    ],
    [
      '<style>@media print { p { display: none } } @media screen and (min-width: 40em) { i { display: none } }</style><p>a<i>x',
      'a',
    ],
    ['<style>p::before { content: "\\20AC" } p:after { content: " " attr(title) }</style><p title=net>5', '€5 net'],
    ['<b>1</b>20<span>.</span>0&#8203;0 <b>Total:</b>5 12<sup>99</sup> 1<sup>er</sup>', '120.00 Total: 5 12 99 1er'],
    [
      '<style>b i, p > u, b + s, b ~ q { display: none }</style><p><b><u>a <i>x</i></u></b> <s>x</s> <u>x</u> <q>x</q> <i>b</i>',
      'a b',
    ],
    [`<style>b ${'div '.repeat(20)}p { display: none }</style>${'<div>'.repeat(99)}<p>a`, 'a'],
    ['<s>150.00</s> 120.00', '120.00'],
    [
      '<input value=a> <input type=hidden value=x><select><option>x<option selected>b</select> <button>x</button>',
      'a b',
    ],
    ['<html><head><title/><script src="a.js"/></head><p>a', 'a'],
  ])('%#', (html, text) => {
    expect(textOf(html)).toBe(text);
  });
});

it('keeps the columns of preformatted text, through tabs and tags', () => {
  const { a, b, c, d } = boxes('<pre>12\ta\n<b>1234</b>    b\n<i>1</i>\tc\r\n        d</pre>');
  for (const box of [b!, c!, d!]) expect(box.left).toBeCloseTo(a!.left);
});

it('wraps a preformatted paragraph that is one long line', () => {
  expect(pagesOf(`<pre>${'word '.repeat(400)}`)).toMatchObject([{ width: 595 }]);
});

it('puts cells under the columns that spans leave them, and a foot last', () => {
  const { a, b, c, d, e, foot } = boxes(
    '<table><tfoot><tr><td colspan=99>foot<tbody><tr><td rowspan=2>a<td>b<td>c<tr><td>d<td>e</table>',
  );
  expect([d!.left, e!.left, foot!.left]).toEqual([b!.left, c!.left, a!.left]);
  expect(foot!.top).toBeGreaterThan(d!.bottom);
});

it('keeps the figures of cells without padding apart', () => {
  const [page] = extract(pagesOf('<table cellspacing=0 cellpadding=0><tr><td>2<td>400.00</table>')).pages;
  expect(page!.rows[0]!.map(({ text }) => text)).toEqual(['2', '400.00']);
});

it('cuts a long table between its rows, and reads it as one invoice', () => {
  const rows = Array.from({ length: 120 }, (_, at) => `<tr><td>Shelf S${at}<br>oiled oak<td>2<td>5.00<td>10.00`);
  const pages = pagesOf(`<h1>Invoice</h1><p>Invoice number: MJ-2041<table width=100% border=1>
    <tr><th>Description<th>Quantity<th>Unit price<th>Amount${rows.join('')}</table><p align=right>Total: 1,200.00`);
  expect(pages.length).toBeGreaterThan(2);
  for (const { words } of pages.slice(1)) expect(words[0]!.text).toBe('Shelf');
  expect(extract(pages).invoices.map(({ lines }) => lines.length)).toEqual([120]);
});

it('starts a sheet where the page asks for one in print, and makes no empty ones', () => {
  const pages = pagesOf(
    '<style>@media print { p { page-break-after: always } }</style><p>a<p><p style="height:9000px">b<p>c',
  );
  expect(pages.map(({ words }) => words.map(({ text }) => text).join())).toEqual(['a', 'b', 'c']);
});

it.each([
  ['<div>'.repeat(500), '400 levels of nesting'],
  ['<br>'.repeat(100_001), '100,000 elements'],
  ['a '.repeat(200_001), '200,000 words'],
  ['<p style="break-after:page">a'.repeat(1001), '1,000 pages'],
])('refuses a page past a limit, %#', (html, limit) => {
  expect(refusalBy(() => pagesOf(html))).toMatch(`is too large: it has over ${limit}`);
});

it('sets a page that is nested as deeply as it may be', () => {
  for (const open of [
    '<div style="display:inline-block">',
    '<div style="display:table">',
    '<div style="display:grid">',
  ])
    expect(textOf(`${open.repeat(395)}a`)).toBe('a');
});

it('loses no word and covers none, however the boxes are nested', () => {
  const style = fc
    .subarray(
      [
        ...['flex', 'grid', 'inline-block', 'table', 'table-cell', 'table-row', 'inline'].map((is) => `display:${is}`),
        ...['float:left', 'float:right', 'clear:both', 'width:30%', 'width:50px', 'width:0', 'height:4px', 'flex:1'],
        ...['padding:9px', 'margin:auto', 'text-align:right', 'white-space:nowrap', 'flex-wrap:wrap', 'line-height:0'],
        ...['grid-template-columns:1fr 20px auto', 'font-size:30px', 'vertical-align:top', 'max-width:10px'],
      ],
      { maxLength: 3 },
    )
    .map((parts) => parts.join(';'));
  const { nodes } = fc.letrec<{ node: string; nodes: string }>((tie) => ({
    nodes: fc.array(tie('node'), { minLength: 1, maxLength: 3 }).map((all) => all.join('')),
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(' # ', ' # # # # # ', '<br>'),
      fc.tuple(style, tie('nodes')).map(([own, inside]) => `<div style="${own}">${inside}</div>`),
      fc
        .tuple(fc.nat(3), tie('nodes'), tie('nodes'))
        .map(
          ([span, one, other]) => `<table><tr><td rowspan=${span}>${one}<td>#<tr><td colspan=${span}>${other}</table>`,
        ),
    ),
  }));
  fc.assert(
    fc.property(nodes, (pattern) => {
      let count = 0;
      const pages = pagesOf(pattern.replaceAll('#', () => `word${count++}`));
      expect(pages.flatMap(({ words }) => words)).toHaveLength(count);
      for (const { words, width, height } of pages)
        for (const { box } of words) {
          expect(box.left >= 0 && box.top >= 0 && box.right <= width && box.bottom <= height).toBe(true);
          expect(
            words.filter((other) => overlapX(box, other.box) > 0.5 && overlapY(box, other.box) > 0.5),
          ).toHaveLength(1);
        }
    }),
    { seed: 4, numRuns: 150 },
  );
});
