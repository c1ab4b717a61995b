import { amounts } from '../answers';
import { sum } from '../content/totals';
import type { Line } from '../content/order';
import { field, type Story } from '../layout/scene';
import type { Decoy, Taxed, Teller } from './teller';

// Documents that speak of other invoices.

function cite(teller: Teller): Story {
  const { scene, random } = teller;
  const earlier = teller.earlier(random.int(3, 90));
  const number = { ...field('citedInvoiceNumber', earlier.number), unbroken: true };
  const date = scene.date('citedInvoiceDate', earlier.date);
  const pairs = [teller.pair('cited', number), teller.pair('citedDate', date)];
  const sentence = teller.prose(teller.say('cites', { number, date }));
  // A credit note's own date is not captioned as an invoice's, so the bare captions mean the cited one.
  return random.pick<Story>([
    { info: (usual) => [...usual, ...pairs] },
    teller.among(pairs.slice(0, 1)),
    { intro: [teller.pairs(pairs)] },
    { intro: [sentence] },
    { intro: [sentence] },
    { after: [sentence] },
  ]);
}

export const citedInvoice: Decoy = { kinds: ['credit-note'], tell: cite };

const taxedOf = (lines: Line[]): Taxed => ({
  base: sum(lines.map(({ net }) => net)),
  amount: sum(lines.map(({ tax }) => tax)),
});

export const correction: Decoy = {
  kinds: ['credit-note'],
  isPlain: true,
  without: ['negative-credit-note', 'trailing-minus', 'bracket-negatives', 'credit-suffix', 'rounded-unit-price'],
  rows: 2,
  layout: { totals: 'plain', taxSummary: false, amountOnTop: false },
  tell(teller) {
    const { scene, random } = teller;
    scene.locale.titles['credit-note'] = teller.phrases('correction');
    const rows = scene.invoice.lines.slice(0, random.int(1, 2));
    const counted = (more: number) =>
      rows.map((line, at) => teller.row(line.description, line.quantity + (at ? 0 : more), line.unitPrice));
    const [before, after] = [counted(random.int(1, 9)), counted(0)];
    const [was, is] = [taxedOf(before), taxedOf(after)];
    const [base, amount] = [is.base - was.base, is.amount - was.amount];
    teller.bill([{ ...teller.row('', 1, base), tax: amount }], 'tax-per-row');
    const header = (['description', 'quantity', 'unitPrice', 'taxRate'] as const).map((key) => scene.column(key));
    const cells = (line: Line) => [
      ...[line.description, String(line.quantity), teller.figure(line.unitPrice), teller.percent(line.taxRate)],
      ...teller.triple(taxedOf([line])),
    ];
    const states = [
      [teller.word('before'), before],
      [teller.word('after'), after],
    ] as const;
    const columns = [...header, ...teller.tripleHeader()];
    const isApart = random.chance(0.6);
    const body = isApart
      ? states.map(([name, lines]) => {
          const total = [teller.total, '', '', '', ...teller.triple(taxedOf(lines))];
          return teller.group(
            teller.heading(name),
            teller.table(columns, [...lines.map(cells), total], { isWide: true }),
          );
        })
      : [
          teller.table(
            ['', ...columns],
            states.flatMap(([name, lines]) => lines.map((line) => [name, ...cells(line)])),
            { left: 2, isWide: true },
          ),
        ];
    const difference = [
      teller.word('difference'),
      ...[teller.figure(base, 'subtotal'), teller.figure(amount, 'taxTotal'), teller.money(base + amount, 'total')],
    ];
    const summary = teller.table(
      ['', ...teller.tripleHeader()],
      [...states.map(([name, lines]) => [name, ...teller.triple(taxedOf(lines))]), difference],
    );
    return { ...cite(teller), body, ...((!isApart || random.chance(0.5)) && { sums: summary }), lines: 'any' };
  },
};

export const finalInvoice: Decoy = {
  isPlain: true,
  without: ['values-in-sentences'],
  layout: { amountOnTop: false },
  tell(teller) {
    const { scene, random } = teller;
    const { subtotal, taxTotal, total } = scene.invoice.totals;
    scene.locale.titles.invoice = teller.phrases('final');
    const deposits = random.pick([[0.3], [0.5], [0.7], [0.3, 0.4], [0.25, 0.35]]).map((share, at) => ({
      ...teller.earlier(random.int(70, 90) - 40 * at),
      base: Math.round(subtotal * share),
      amount: Math.round(taxTotal * share),
    }));
    const paid = { base: sum(deposits.map(({ base }) => base)), amount: sum(deposits.map(({ amount }) => amount)) };
    const due = total - paid.base - paid.amount;
    const rest = { ...teller.pair('remainder', teller.money(due, 'amountDue')), isMain: true };
    const answers = {
      amountPaid: [...amounts(scene, total - due, due - total), ...(deposits.length > 1 ? [null] : [])],
      amountDue: amounts(scene, due),
      citedInvoiceNumber: [null, ...deposits.map(({ number }) => number)],
      citedInvoiceDate: [null, ...deposits.map(({ date }) => date)],
    };
    // The payment stub of an irregular document asks for what is left.
    scene.invoice.totals.amountDue = due;
    const ownTotals: Story['totals'] = (usual) =>
      usual.filter(({ value }) => value[0]?.label !== 'amountDue').map((pair) => ({ ...pair, isMain: false }));
    if (random.chance(0.5)) {
      const deducted = deposits.map(({ number, date, base, amount }) =>
        teller.pair('deducted', teller.money(-base - amount), { number, date: scene.date('other', date) }),
      );
      return { totals: (usual) => [...ownTotals(usual), ...deducted, rest], answers };
    }
    const left = [
      teller.word('remainder'),
      '',
      ...teller.triple({ base: subtotal - paid.base, amount: taxTotal - paid.amount }),
    ];
    const listed = teller.table(
      [scene.caption('invoiceNumber').text, scene.column('date'), ...teller.tripleHeader()],
      [
        ...deposits.map((one) => [one.number, scene.date('other', one.date), ...teller.triple(one)]),
        ...(random.chance(0.5) ? [left] : []),
      ],
      { left: 2 },
    );
    const after = teller.group(teller.heading(teller.word('deposits')), listed, teller.prose(scene.inline(rest)));
    return { totals: ownTotals, after: [after], answers };
  },
};

export const depositInvoice: Decoy = {
  isPlain: true,
  without: ['section-totals'],
  tell(teller) {
    const { scene, random } = teller;
    scene.locale.titles.invoice = teller.phrases('deposit');
    const [order, share] = [teller.row('', 1, scene.invoice.totals.subtotal), random.pick([20, 30, 40, 50])];
    const description = teller.word('depositRow', { rate: teller.percent(share) });
    teller.bill([teller.row(description, 1, Math.round((order.net * share) / 100))]);
    const whole = teller.table(
      ['', ...teller.tripleHeader()],
      [[teller.word('orderValue'), ...teller.triple(taxedOf([order]))]],
    );
    const value = teller.pair('orderValue', teller.money(order.net + order.tax));
    return random.pick<Story>([
      { intro: [whole] },
      { after: [whole] },
      teller.among([value]),
      { totals: (usual) => [value, ...usual] },
    ]);
  },
};

export const proForma: Decoy = {
  without: [
    'paid-in-full',
    'deposit',
    'previous-balance',
    'values-in-sentences',
    'two-languages',
    'number-with-date',
    'stamp',
    'watermark',
  ],
  tell(teller) {
    const { scene, random } = teller;
    const { titles, captions, columns } = scene.locale;
    titles.invoice = teller.phrases('proForma');
    // Many programs keep the invoice's captions under the other title.
    if (random.chance(0.6)) Object.assign(captions, { invoiceNumber: captions.number, issueDate: columns.date });
    const saysSo = scene.quirk('untitled', 0.05) || random.chance(0.6);
    return { ...(saysSo && teller.anywhere(teller.say('noBill'))), isNoBill: true };
  },
};
