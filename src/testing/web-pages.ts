const ROWS = [
  ['Oak shelf', '2', '40.00', '80.00'],
  ['Brass hook', '4', '5.00', '20.00'],
];
const HEADS = ['Description', 'Quantity', 'Unit price', 'Amount'];
const SUMS = [
  ['Subtotal', '100.00'],
  ['VAT 20%', '20.00'],
  ['Total', '£120.00'],
];
const SELLER = '<b>Müller Joinery Ltd</b><br>12 Mill Lane<br>Leeds LS1 4AB';
const BUYER = 'Bill to:<br>Birch Cafe Ltd<br>3 Quay Street<br>Bristol BS1 2JL';
const DETAILS = 'Invoice number: MJ-2041<br>Invoice date: 14 March 2025';

const each = (rows: string[][], row: string, cell: string): string =>
  rows
    .map(
      (cells) =>
        `<${row}>${cells.map((text) => `<${cell}>${text}</${cell.split(' ')[0]}>`).join('')}</${row.split(' ')[0]}>`,
    )
    .join('\n');

/** One invoice, in each of the ways that pages are built. */
export const WEB_PAGES = {
  'nested tables, as in a mail': `<!doctype html><body style="margin:0" bgcolor="#f4f4f4">
    <div style="max-height:0;overflow:hidden">Your total is 999.00</div>
    <table width="100%" cellpadding="0" cellspacing="0"><tr><td align="center">
      <table width="600" cellpadding="12" cellspacing="0" bgcolor="#ffffff">
        <tr><td>${SELLER}<td align="right"><font size="5">Invoice</font><br>${DETAILS}
        <tr><td colspan="2">${BUYER}
        <tr><td colspan="2"><table width="100%" cellpadding="0" cellspacing="0">
          ${each([HEADS], 'tr bgcolor="#336699"', 'th align="right"')}${each(ROWS, 'tr', 'td align="right"')}
          ${SUMS.map(([label, sum]) => `<tr align="right"><td colspan="3">${label}<td>${sum}`).join('')}
        </table></table></table>`,

  'flex rows and a grid': `<html><style>
      :root { --gap: .25rem; --line: 1px solid #ccc }
      * { box-sizing: border-box }
      main { max-width: 720px; margin: 0 auto; font: 14px/1.5 system-ui }
      header, .sum { display: flex; justify-content: space-between }
      header, p { margin-bottom: calc(var(--gap) * 8) }
      .row { display: grid; grid-template-columns: 3fr repeat(3, 1fr); gap: 8px; padding: 6px 0; border-bottom: var(--line) }
      .row > :not(:first-child) { text-align: right }
      .sum { width: 40%; margin-left: auto }
      .sum:last-child { font-weight: 700 }
      @media (max-width: 600px) { .row { display: block } }
    </style><main><h1>Invoice</h1><header><div>${SELLER}</div><div>${DETAILS}</div></header><p>${BUYER}</p>
    ${each([HEADS, ...ROWS], 'div class="row"', 'span')}<br>${each(SUMS, 'div class="sum"', 'span')}</main>`,

  'floats, and a window for the address': `<!-- saved from a shop --><html><style>
      body { position: relative; width: 190mm; font-size: 10pt }
      .window { position: absolute; top: 35mm; left: 0 }
      .paid { position: absolute; top: 70mm; left: 50mm; font-size: 60px; transform: rotate(-30deg) }
      .row { clear: both; overflow: hidden; padding: 4px 0 }
      .row div { float: left; width: 25% }
      .row div + div { text-align: right }
      table { float: right; margin-top: 2em; border-collapse: collapse }
      td { border: 1px solid; text-align: right }
    </style><div class="paid">PAID</div><div class="window">${BUYER}</div>
    <div style="float: right"><h2>Invoice</h2>${DETAILS}</div><div style="height: 65mm">${SELLER}</div>
    ${each([HEADS, ...ROWS], 'div class="row"', 'div')}<table>${each(SUMS, 'tr', 'td')}</table>`,

  'plain text': `<!doctype html><meta charset="utf-8"><pre style="white-space: pre-wrap">${[
    'Invoice',
    ...[SELLER, BUYER, DETAILS].map((block) => block.replaceAll('<br>', '\n')),
    [HEADS, ...ROWS]
      .map(([text = '', ...figures]) => text.padEnd(20) + figures.map((figure) => figure.padStart(14)).join(''))
      .join('\n'),
    SUMS.map(([label = '', sum = '']) => label.padStart(48) + sum.padStart(14)).join('\n'),
  ].join('\n\n')}</pre>`,
};
