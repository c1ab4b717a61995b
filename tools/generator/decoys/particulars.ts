import { formatDate, formatTime } from '../content/format';
import { reference } from '../content/identifiers';
import { panel } from '../layout/blocks';
import type { Story } from '../layout/scene';
import type { Decoy } from './teller';

// Numbers and dates that are hard to read whole, or are not the document's own.

export const cardSlip: Decoy = {
  kinds: ['receipt'],
  tell(teller) {
    const { scene, random } = teller;
    const { till } = scene.locale;
    Object.assign(till, { cash: till.card, change: teller.phrases('cashBack') });
    const [terminal = '', code = '', approved = ''] = teller.list('slipLines');
    const extra = random.pick([0, 0, 10, 20]) * 10 ** scene.format.decimals;
    const tendered = scene.invoice.totals.total + extra;
    const lines = [
      teller.pair('slipNumber', random.pattern(random.phrase('!###|00!###|!#####'))),
      teller.captioned(terminal, random.pattern('!#######')),
      // A terminal keeps its own clock, which may be past midnight.
      teller.captioned(scene.column('date'), `${teller.day(random.pick([0, 0, 1])).text} ${formatTime(random)}`),
      teller.captioned(random.phrase('VISA|Mastercard|Maestro'), random.pattern('************####')),
    ];
    return {
      tendered,
      roll: [
        teller.captioned(`- ${teller.word('slip')} -`, ''),
        ...random.shuffle(lines),
        ...(extra ? [teller.pair('cashBack', teller.figure(extra))] : []),
        teller.captioned(scene.wording(till.total), teller.money(tendered)),
        teller.captioned(code, random.pattern('######')),
        teller.captioned(approved, ''),
      ],
    };
  },
};

export const yearFirst: Decoy = {
  kinds: ['receipt', 'receipt', 'invoice'],
  without: ['spaced-date', 'number-with-date'],
  tell(teller) {
    const { scene, random } = teller;
    const { invoice, layout } = scene;
    scene.format.date = random.phrase('YY/MM/DD|YY/MM/DD|YY-MM-DD');
    // Something always settles the order: a due date and the year in the number, or the whole date once more.
    if (invoice.kind === 'invoice') {
      layout.infoFields = [...new Set(['dueDate' as const, ...layout.infoFields])];
      invoice.number = random.pattern(`${invoice.issueDate.slice(0, 4)}-0###`);
    }
    const whole = formatDate(invoice.issueDate, random.phrase('YYYY-MM-DD|YYYYMMDD|D MMM YYYY'), scene.locale);
    return { roll: [teller.captioned(whole, formatTime(random))] };
  },
};

const ODD_NUMBERS = `!## ?|!# - !###|??!###*??|!## !## !##|?? !### / !#|!###/?|? !#-!###|!#.!##.?|??_!####|!###+!#|?? !# ?? !###|!### / ?? / !#`;

export const oddNumber: Decoy = {
  kinds: ['invoice', 'invoice', 'invoice', 'credit-note', 'receipt'],
  without: ['number-with-date'],
  tell({ scene: { invoice }, random }) {
    for (const key of ['number', 'orderNumber', 'customerNumber'] as const)
      invoice[key] = random.pattern(random.phrase(ODD_NUMBERS));
    return {};
  },
};

export const expiryDate: Decoy = {
  kinds: ['invoice', 'invoice', 'invoice', 'receipt'],
  without: ['values-in-sentences'],
  tell(teller) {
    const { scene, random } = teller;
    if (random.chance(0.7)) teller.dropInfo('dueDate');
    const date = teller.day(random.pick([14, 30, random.int(20, 700)]));
    const [pair, sentence] = [teller.pair('expiry', date), teller.say('permit', { number: reference(random), date })];
    return {
      roll: [random.pick([pair, { caption: sentence, value: [] }])],
      ...random.pick<Story>([teller.among([pair]), teller.anywhere(sentence), { legal: [scene.inline(pair)] }]),
    };
  },
};

export const specimen: Decoy = {
  without: ['specimen-page'],
  tell(teller) {
    const { scene, random } = teller;
    const { net, tax } = teller.row('', 1, random.int(20, 900) * 10 ** scene.format.decimals);
    const { number, date } = teller.earlier(random.int(30, 900));
    const sample = teller.group(
      teller.heading(scene.wording(scene.locale.titles.invoice)),
      teller.pairs([
        scene.pair('invoiceNumber', { text: random.pick([number, number.replace(/\d/g, '0'), '123456789']) }),
        scene.pair('issueDate', scene.date('other', date)),
        scene.pair('customerNumber', { text: reference(random) }),
      ]),
      teller.table(
        [],
        (['subtotal', 'taxTotal', 'total'] as const).map((key, at) => [
          scene.caption(key).text,
          teller.money([net, tax, net + tax][at] ?? 0),
        ]),
      ),
    );
    const title = random.pick([teller.word('guide'), scene.say(scene.locale.specimen)]);
    const framed = (width: number) => panel(sample(0.8 * width), 12, { pen: scene.pen });
    return { annex: teller.group(teller.heading(title), teller.prose(teller.say('example')), framed) };
  },
};
