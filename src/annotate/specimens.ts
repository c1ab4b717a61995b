import { SPECIMENS } from '../locale/books';
import { centreX, height } from '../model/box';
import type { Line, PageLayout } from '../model/page';
import { median } from '../model/quantile';

/** A line with at most this many words is a heading. In this many rows at the top, a sentence may introduce the page. */
const [HEADING_WORDS, LEAD_ROWS] = [8, 6];
/** A watermark is at least this many times as tall as the page's usual type. */
const WATERMARK = 2;

/** A letter-spaced or scanned watermark comes in pieces, which spell it from left to right. */
function watermarkOf({ words }: PageLayout): string {
  const usual = median(words.map(({ box }) => height(box))) ?? 0;
  const large = words.filter(({ box }) => height(box) >= WATERMARK * usual);
  return large
    .sort((a, b) => centreX(a.box) - centreX(b.box))
    .map(({ text }) => text)
    .join('');
}

/** Whether a page shows an example of a bill, whose figures mean nothing. */
export function isSpecimen(page: PageLayout): boolean {
  const says = ({ words, text }: Line): boolean =>
    SPECIMENS.find(text, { tolerant: words[0]?.source === 'ocr' }).some(({ meanings }) =>
      meanings.some(({ weak }) => !weak),
    );
  const isMarked = (row: Line[], at: number): boolean =>
    row.some((line) => (line.words.length <= HEADING_WORDS || at < LEAD_ROWS) && says(line));
  return (
    page.rows.some(isMarked) ||
    SPECIMENS.lookUp(watermarkOf(page)).length > 0 ||
    SPECIMENS.find(page.stamps ?? '').length > 0
  );
}
