import { languageOf } from '../../locale/conventions';
import { height } from '../../model/box';
import type { Page } from '../../model/page';
import { ReadError } from '../../model/reading';
import type { OpenDocument } from '../format';
import { refuseAbove } from '../limits';
import { blankSheet } from '../sheet';
import { toStatement } from '../stated';
import { SHEET, type Measure, type Type } from './sheets';
import { invoicesInXml } from './statements';
import { typeset } from './typeset';

/** Where the baseline lies in a word's box, as a share of its height. */
const BASELINE = 0.8;
/** Text is measured at this size and scaled, as small sizes are measured coarsely. */
const MEASURING_SIZE = 100;

const font = ({ size, bold }: Type): string => `${bold ? 'bold ' : ''}${size}px sans-serif`;

function measurer(): Measure {
  const context = blankSheet({ width: 1, height: 1 });
  return (text, { size, bold }) => {
    context.font = font({ size: MEASURING_SIZE, bold });
    return (context.measureText(text).width * size) / MEASURING_SIZE;
  };
}

function draw({ words, rules }: Pick<Page, 'words' | 'rules'>, longSide: number): OffscreenCanvas {
  const scale = longSide / SHEET.height;
  const context = blankSheet({ width: SHEET.width * scale, height: longSide });
  context.scale(scale, scale);
  context.fillStyle = '#c4c9cf';
  for (const { left, top, right } of rules) context.fillRect(left, top, right - left, 0.5);
  context.fillStyle = '#16191d';
  for (const { text, box, bold } of words) {
    context.font = font({ size: height(box), bold });
    context.fillText(text, box.left, box.top + BASELINE * height(box));
  }
  return context.canvas;
}

/** A lone XML invoice has no pages, so it is given some. */
export async function openXml(file: Blob): Promise<OpenDocument> {
  const invoices = invoicesInXml(new Uint8Array(await file.arrayBuffer()));
  if (invoices.length === 0) throw new ReadError('unsupported', 'refusal.otherXml');
  const [measure, pages] = [measurer(), [] as Page[]];
  const statements = invoices.map((invoice) => {
    const statement = toStatement('xml', invoice);
    const own = typeset(statement, measure, pages.length + 1);
    refuseAbove(pages.push(...own), 'pages');
    return { ...statement, typeset: { pages: own.map(({ number }) => number), language: languageOf(invoice.country) } };
  });
  const pageAt = (number: number): Page => pages[number - 1] ?? { ...SHEET, number, words: [], rules: [] };
  return {
    pageCount: pages.length,
    textLayer: async (number) => ({ page: pageAt(number), sound: true, pictures: [] }),
    picture: async (number, longSide = SHEET.height) => draw(pageAt(number), longSide),
    statements: async () => statements,
    close: async () => undefined,
  };
}
