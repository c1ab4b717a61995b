import { addDays, formatTime } from '../content/format';
import { say } from '../content/slots';
import { stack, type Block } from './blocks';
import type { Flow } from './flow';
import { cell, naturalWidths, scaleWidths, table, type GridRow } from './grid';
import type { Scene } from './scene';
import { plain, text } from './text';

const CALLS = 18;
const CLAUSES = 12;

function heading(scene: Scene, phrases: string, width: number): Block {
  return text(plain(scene.say(phrases)), { ...scene.style, size: scene.style.size * 1.3, weight: 'bold' }, width);
}

/** Calls with their prices, which are not the billed items. */
function usage(scene: Scene, width: number): Block {
  const { random } = scene.voice('usage', true);
  const { locale, invoice } = scene;
  const headers = [scene.column('date'), scene.caption('phone').text, scene.column('quantity'), scene.column('amount')];
  const side = (column: number) => (column > 1 ? 'right' : 'left');
  const calls = Array.from({ length: CALLS }, (_, index) => [
    `${scene.date('other', addDays(invoice.issueDate, index - CALLS)).text} ${formatTime(random).slice(0, 5)}`,
    random.pattern(random.phrase(locale.region.phones)),
    `${random.int(1, 59)} min`,
    scene.amount('other', random.int(5, 400), false).text,
  ]);
  const cells = (texts: string[]) => texts.map((words, column) => cell([{ text: words }], side(column)));
  const rows: GridRow[] = [scene.headerRow(cells(headers)), ...calls.map((call) => ({ cells: cells(call) }))];
  const grid = scene.grid(
    'details',
    scene.layout.table,
    scaleWidths(naturalWidths(rows, scene.style, scene.style.size), width),
  );
  return stack([heading(scene, locale.usage, width), table(grid, rows)], scene.style.size);
}

function terms(scene: Scene, width: number): Block {
  const voice = scene.voice('terms');
  const style = { ...scene.style, size: scene.style.size * 0.85 };
  const clauses = Array.from({ length: CLAUSES }, (_, index) => {
    const sentences = Array.from({ length: 3 }, () => say(voice, scene.locale.legal));
    return text(plain(`${index + 1}. ${[...new Set(sentences)].join(' ')}`), style, width);
  });
  return stack([heading(scene, scene.locale.annex, width), ...clauses], style.size);
}

/** Pages that follow the totals and belong to the same invoice. */
export function addAnnexes(scene: Scene, flow: Flow): void {
  if (scene.story.annex) flow.add(scene.story.annex(flow.width), flow.turnPage());
  if (scene.has('detail-table')) flow.add(usage(scene, flow.width), flow.turnPage());
  if (scene.has('terms-page')) flow.add(terms(scene, flow.width), flow.turnPage());
}
