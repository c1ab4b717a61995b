import { addDays } from '../content/format';
import { documentNumber } from '../content/identifiers';
import { say } from '../content/slots';
import type { Page, Values } from '../document';
import { variants } from '../random';
import { stack } from './blocks';
import { Flow } from './flow';
import { cell, naturalWidths, scaleWidths, table, type GridRow } from './grid';
import { head } from './head';
import type { Scene } from './scene';
import { plain, text } from './text';

/** A statement lists no more entries than fit under any head. */
const MOST_ENTRIES = 12;

function headed(scene: Scene, values: Values): Flow {
  const flow = new Flow(scene, values);
  for (const band of head(scene, flow.width)) flow.add(band);
  return flow;
}

export function composeLetter(scene: Scene, values: Values): Page[] {
  const { locale, invoice, style } = scene;
  const flow = headed(scene, values);
  const voice = scene.voice('letter', true);
  const sentences = variants(locale.letter)
    .filter(() => voice.random.chance(0.85))
    .map((sentence) => say(voice, sentence));
  const paragraphs = [
    say(voice, locale.greetings, { person: invoice.buyer.contact }),
    sentences.slice(0, 3).join(' '),
    sentences.slice(3).join(' '),
    say(voice, locale.closings),
    invoice.seller.contact,
  ];
  for (const paragraph of paragraphs) flow.add(text(plain(paragraph), style, flow.width));
  return flow.finish();
}

/** A list of earlier invoices and payments with a running balance. */
export function composeStatement(scene: Scene, values: Values): Page[] {
  const { locale, invoice, style } = scene;
  const flow = headed(scene, values);
  const { random } = scene.voice('statement', true);
  const cells = (texts: string[]) =>
    texts.map((words, column) => cell([{ text: words }], column > 2 ? 'right' : 'left'));
  const money = (minor: number) => scene.amount('other', minor, false).text;
  const headers = [
    scene.column('date'),
    scene.column('description'),
    scene.caption('number').text,
    scene.column('amount'),
    scene.caption('amountDue').text,
  ];
  let balance = 0;
  const entries = invoice.lines.slice(0, MOST_ENTRIES).flatMap(({ amount }, index): GridRow[] => {
    const date = addDays(invoice.issueDate, 7 * (index - MOST_ENTRIES));
    const isPayment = balance > 0 && random.chance(0.3);
    const change = isPayment ? -balance : amount;
    balance += change;
    const what = isPayment ? invoice.method : (variants(locale.titles.invoice)[0] ?? '');
    const number = documentNumber(random, invoice.numberShape, Number(date.slice(0, 4)));
    return [{ cells: cells([scene.date('other', date).text, what, number, money(change), money(balance)]) }];
  });
  const rows = [scene.headerRow(cells(headers)), ...entries];
  flow.add(
    table(
      scene.grid('details', scene.layout.table, scaleWidths(naturalWidths(rows, style, style.size), flow.width)),
      rows,
    ),
  );
  const due = scene.inline(scene.pair('amountDue', scene.amount('other', balance, true)));
  flow.add(stack([text([due], { ...style, weight: 'bold' }, flow.width)], 0, 'right', flow.width));
  return flow.finish();
}
