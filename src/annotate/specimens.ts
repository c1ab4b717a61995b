import { SPECIMENS } from '../locale/books';
import { centreX, height } from '../model/box';
import type { Line, PageLayout } from '../model/page';
import { median } from '../model/quantile';
/** A line with at most this many words is a heading. */
const HEADING_WORDS = 8;
/** A watermark is at least this many times as tall as the page's usual type. */
const WATERMARK = 2;

/** A slanted or letter-spaced watermark comes in pieces, which spell it from left to right. */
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
  const isHeading = ({ words, text }: Line): boolean =>
    words.length <= HEADING_WORDS && SPECIMENS.find(text).some(({ meanings }) => meanings.some(({ weak }) => !weak));
  return page.rows.flat().some(isHeading) || SPECIMENS.lookUp(watermarkOf(page)).length > 0;
}
