import { amounts } from '../answers';
import { addDays } from '../content/format';
import { sum } from '../content/totals';
import { NOTHING } from '../layout/blocks';
import type { Story, TotalPair } from '../layout/scene';
import { variants } from '../random';
import type { Decoy } from './teller';

// Documents whose totals stand among other amounts, or are missing.

export const yearlyStatement: Decoy = {
  isPlain: true,
  without: ['section-totals', 'stamp', 'watermark'],
  tell(teller) {
    const { scene, random } = teller;
    const unit = 10 ** scene.format.decimals;
    const [used = '', ...fixed] = teller.list('energy');
    teller.bill([
      { ...teller.row(used, random.int(1500, 9000), (random.int(18, 42) * unit) / 100), unit: 'kWh' },
      ...fixed.map((name) => teller.row(name, 12, (random.int(20, 150) * unit) / 10)),
    ]);
    const { total } = scene.invoice.totals;
    const monthly = (factor: number) => Math.ceil((total * factor) / 12 / unit) * unit;
    const [paid, next] = [12 * monthly(random.between(1.03, 1.3)), monthly(random.between(0.95, 1.1))];
    teller.pay(paid);
    teller.dropInfo('dueDate', 'paymentTerms');
    Object.assign(scene.locale.titles, { invoice: teller.phrases('yearly') });
    Object.assign(scene.locale.captions, {
      amountPaid: teller.phrases('instalments'),
      amountDue: teller.phrases('credit'),
    });
    const credit = teller.pair('credit', teller.money(random.pick([1, 1, -1]) * (paid - total)));
    const instalment = teller.pair('nextInstalment', teller.money(next));
    const plan = [30, 61, 91].map((days) => [teller.day(days), teller.money(next)]);
    const way = random.pick<Story>([
      {},
      teller.anywhere(teller.say('instalmentNote', { date: teller.day(30), amount: teller.money(next) })),
      { intro: [teller.pairs([credit, instalment])] },
      { after: [teller.table([scene.caption('dueDate').text, teller.word('nextInstalment')], plan)] },
    ]);
    const last = Object.keys(way).length ? [] : [instalment];
    return {
      ...way,
      totals: (usual) => [
        ...usual.map((pair) => (pair.value[0]?.label === 'amountDue' ? { ...credit, isMain: true } : pair)),
        ...last,
      ],
      answers: { amountDue: [...amounts(scene, total - paid, 0), null] },
    };
  },
};

export const hotelFolio: Decoy = {
  isPlain: true,
  layout: { totals: 'plain', amountOnTop: false, taxSummary: false },
  tell(teller) {
    const { scene, random } = teller;
    const unit = 10 ** scene.format.decimals;
    const nights = random.int(1, 4);
    const [[room = '', ...extras], price] = [teller.list('stay'), random.int(60, 260) * unit];
    const charges = [
      ...Array.from({ length: nights }, () => [room, price] as const),
      ...extras.slice(0, random.int(1, 4)).map((name) => [name, (random.int(40, 600) * unit) / 10] as const),
    ];
    const lines = charges.map(([name, gross]) => {
      const line = teller.row(name, 1, gross);
      const tax = Math.round((gross * line.taxRate) / (100 + line.taxRate));
      return { ...line, net: gross - tax, tax };
    });
    teller.bill(lines, 'gross-subtotal');
    const { subtotal, taxTotal, total } = scene.invoice.totals;
    teller.pay(total);
    teller.dropInfo('dueDate', 'paymentTerms', 'deliveryDate', 'servicePeriod', 'paymentMethod');
    scene.locale.titles.invoice = teller.phrases('folio');
    const isSplit = random.chance(0.6);
    const beside = isSplit ? [''] : [];
    const payment = teller.figure(isSplit && random.chance(0.4) ? total : -total);
    const rows = [
      ...lines.map(({ description, amount }, row) => [
        teller.day(Math.min(row - nights, -1)),
        { text: description, label: 'line.description', value: description, row } as const,
        { ...teller.figure(amount, 'line.amount'), row },
        ...beside,
      ]),
      [teller.day(0), `${random.phrase('Visa|Mastercard|Amex')} ${random.pattern('XXXX ####')}`, ...beside, payment],
      ...(isSplit ? [['', teller.total, teller.figure(total, 'total'), payment]] : []),
    ];
    const money = isSplit ? [teller.word('charges'), teller.word('payments')] : [scene.column('amount')];
    const balance = { ...teller.pair('balance', teller.money(0, 'amountDue')), isMain: true };
    const sums = [
      teller.figure(subtotal, 'subtotal'),
      teller.figure(taxTotal, 'taxTotal'),
      teller.figure(total, 'total'),
    ];
    const summary = teller.table(
      [scene.column('taxRate'), ...teller.tripleHeader()],
      [[teller.percent(lines[0]?.taxRate ?? 0), ...sums]],
    );
    const listed = (['total', 'subtotal', 'taxTotal'] as const).map((key) =>
      scene.pair(key, teller.money(scene.invoice.totals[key], key)),
    );
    const stay = [teller.day(-nights), teller.day(0), random.pattern('!0#')];
    const isSummed = random.chance(0.6);
    return {
      ...teller.among(teller.list('stayInfo').map((caption, at) => teller.captioned(caption, stay[at] ?? ''))),
      body: [
        teller.table([scene.column('date'), scene.column('description'), ...money], rows, { left: 2, isWide: true }),
      ],
      totals: () => (isSummed ? [balance] : [...listed, balance]),
      after: isSummed ? [summary] : [],
    };
  },
};

export const missingPage: Decoy = {
  isPlain: true,
  without: ['values-in-sentences', 'detail-table', 'terms-page', 'second-copy', 'specimen-page', 'section-totals'],
  rows: 12,
  layout: { totals: 'plain', amountOnTop: false, taxSummary: false, pageNumbers: 'bottom', bank: 'footer' },
  tell(teller) {
    const { scene, random } = teller;
    const { invoice, locale, layout } = scene;
    // The totals stay those of all the rows, so no sum of the printed ones is right.
    invoice.lines = invoice.lines.slice(0, random.int(3, 9));
    locale.captions.page = variants(locale.captions.page)
      .filter((phrase) => phrase.includes('{pages}'))
      .join('|');
    layout.pageNumbers = random.pick(['top', 'bottom']);
    const isGross = layout.columns.includes('grossAmount');
    const carried = teller.figure(sum(invoice.lines.map(({ net, tax }) => net + (isGross ? tax : 0))));
    const sums = random.pick([
      () => NOTHING,
      teller.prose(teller.say('continued')),
      ...(['carried', 'sectionTotal'] as const).map((key) => teller.prose(scene.inline(scene.pair(key, carried)))),
    ]);
    return { sums, isCut: true };
  },
};

export const earlyDiscount: Decoy = {
  isPlain: true,
  without: ['decoy-amounts'],
  tell(teller) {
    const { scene, random } = teller;
    const { invoice, locale } = scene;
    const [rate, days] = [random.pick([1, 1.5, 2, 2, 2.5, 3]), random.pick([7, 8, 10, 14])];
    const { total, subtotal, taxTotal } = invoice.totals;
    const less = { base: Math.round(subtotal * (1 - rate / 100)), amount: Math.round(taxTotal * (1 - rate / 100)) };
    const isTabled = random.chance(0.15);
    const discount = isTabled ? total - less.base - less.amount : Math.round((total * rate) / 100);
    Object.assign(invoice, { dueDate: addDays(invoice.issueDate, 30), terms: teller.word('net', { days: '30' }) });
    // The usual small print may offer another discount, or refuse any.
    Object.assign(locale, { notes: locale.till.thanks, legal: locale.till.thanks });
    const slots = {
      rate: teller.percent(rate, 'earlyDiscountRate'),
      amount: teller.money(discount, 'earlyDiscount'),
      date: teller.day(days, 'earlyDiscountDate'),
      rest: teller.money(total - discount),
      days: String(days),
    };
    const [name, until] = [teller.word('earlyDiscount'), teller.word('until')];
    const sentence = teller.prose(teller.say('early', slots));
    const pairs: TotalPair[] = [
      { caption: [{ text: name }, slots.rate], value: [slots.amount] },
      { caption: [{ text: until }, slots.date], value: [slots.rest] },
    ];
    const terms = [
      [slots.date, slots.rate, slots.amount, slots.rest],
      [teller.day(30, 'dueDate'), '', '', teller.money(total)],
    ];
    const way = isTabled
      ? {
          after: [
            teller.table([until, name, ...teller.tripleHeader()], [[slots.date, slots.rate, ...teller.triple(less)]]),
          ],
        }
      : random.pick<Story>([
          { after: [sentence] },
          { after: [sentence] },
          { after: [sentence] },
          { totals: (usual) => [...usual, ...pairs] },
          { after: [teller.table([until, '%', name, scene.column('amount')], terms)] },
        ]);
    return {
      ...way,
      derived: {
        earlyDiscountRate: [String(rate), null],
        earlyDiscount: [...amounts(scene, discount), null],
        earlyDiscountDate: [addDays(invoice.issueDate, days), null],
      },
    };
  },
};

export const rateApart: Decoy = {
  kinds: ['invoice', 'invoice', 'receipt'],
  traps: ['tax-by-rate'],
  isPlain: true,
  layout: { taxSummary: false },
  tell(teller) {
    const { scene, random } = teller;
    const { taxes, total } = scene.invoice.totals;
    const header = [scene.caption('subtotal').text, scene.locale.region.taxName, teller.total];
    const parts = taxes.map((tax) => ({
      name: teller.word('atRate', { rate: teller.percent(tax.rate) }),
      pairs: teller.triple(tax).map((figure, at) => teller.captioned(header[at] ?? '', figure)),
    }));
    const only = { ...scene.pair('total', teller.money(total, 'total')), isMain: true };
    const blocks = parts.map(({ name, pairs }) => teller.group(teller.heading(name), teller.pairs(pairs)));
    const inline = parts.flatMap(({ name, pairs }) => [teller.captioned(name, ''), ...pairs]);
    return {
      roll: inline,
      ...random.pick<Story>([
        { totals: () => [...inline, only] },
        { totals: () => [only], beforeSums: blocks },
        { totals: () => [only], after: blocks },
      ]),
    };
  },
};

export const feeLikeTax: Decoy = {
  traps: ['no-tax'],
  without: ['tax-by-rate', 'tax-letter'],
  isPlain: true,
  tell(teller) {
    const { scene, random } = teller;
    const { totals } = scene.invoice;
    const rate = random.pick([5, 5.5, 10, ...scene.locale.region.taxRates.filter(Boolean)]);
    const [net, fee] = [totals.subtotal, Math.round((totals.subtotal * rate) / 100)];
    Object.assign(totals, { total: net + fee, amountDue: net + fee });
    const caption = `${teller.word('fee')} ${random.chance(0.4) ? `(${teller.percent(rate).text})` : ''}`.trim();
    const pairs = [
      scene.pair(random.pick(['sectionTotal', 'subtotal']), teller.money(net)),
      teller.captioned(caption, teller.money(fee)),
      { ...scene.pair('total', teller.money(net + fee, 'total'), teller.total), isMain: true },
    ];
    return {
      totals: () => pairs,
      answers: { subtotal: amounts(scene, net, net + fee), shipping: [null, ...amounts(scene, fee)] },
      lines: [{ amount: amounts(scene, fee) }],
    };
  },
};
