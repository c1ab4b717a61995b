import { captioned, inText } from '../annotate/captioned';
import type { Document, TextLine } from '../annotate/document';
import { findAll } from '../locale/text';
import { isExclusive } from '../model/evidence';

/** "Page 2 of 3". */
export interface Numbering {
  page: number;
  of?: number;
}

/** Between the two numbers stands a slash, or a short word in any language. */
const NUMBERING = /(?<![\d.,/-])(\d{1,3})(?: ?(?:\/|\p{L}{1,3}\.?) ?(\d{1,3}))?(?![.,/-]?\d)/gu;
/** A line that is nothing but a page number: "2/3", "Str. 2/3", "2 of 3", "- 2 -". */
const BARE = /^(?:\p{L}{1,3}\. ?)?\d{1,3} ?\/ ?\d{1,3}$|^\d{1,3} \p{Ll}{1,3} \d{1,3}$|^[-–] ?\d{1,3} ?[-–]$/u;
/** The share of the height, at the top and at the foot, in which a page number needs no caption. */
const EDGE = 0.1;
/** In a line of more words, "page 2" with no count of pages is a reference to another page. */
const MOST_WORDS = 5;

function parse(text: string): Numbering | undefined {
  const [, page, of] = [...text.matchAll(NUMBERING)][0] ?? [];
  if (!Number(page) || Number(page) > Number(of)) return undefined;
  return { page: Number(page), ...(of && { of: Number(of) }) };
}

const atEdge = ({ box, page }: TextLine): boolean =>
  box.bottom < EDGE * page.height || box.top > (1 - EDGE) * page.height;

/** The number that a page gives itself. */
export function numberingOf(page: Pick<Document, 'lines'>): Numbering | undefined {
  const named = captioned(
    page,
    'page',
    inText((text) => findAll(text, NUMBERING)),
  ).flatMap(({ match, span: { line }, link }) => {
    const found = parse(match.value);
    return found && (found.of || (isExclusive(link) && (line.words.length <= MOST_WORDS || atEdge(line)))) ? found : [];
  });
  const bare = page.lines.flatMap((line) => (atEdge(line) && BARE.test(line.text) && parse(line.text)) || []);
  return named.find(({ of }) => of) ?? named[0] ?? bare[0];
}
