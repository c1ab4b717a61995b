import { centreY, height } from '../../src/model/box';
import type { Page, Word } from '../../src/model/page';

/** The width of a character of the text, in the page's units. */
const PITCH = 4;

/** A page's words in their lines and columns. Words that stand close are parted by one space, and others by two or more. */
export function pageAsText({ number, words }: Page): string {
  const lines: Word[][] = [];
  for (const word of words.toSorted((a, b) => centreY(a.box) - centreY(b.box))) {
    const first = lines.at(-1)?.[0];
    if (first && centreY(word.box) - centreY(first.box) < Math.min(height(first.box), height(word.box)) / 2)
      lines.at(-1)?.push(word);
    else lines.push([word]);
  }
  const texts = lines.map((line) =>
    line
      .sort((a, b) => a.box.left - b.box.left)
      .reduce((text, { box, text: word }, at) => {
        const isClose = box.left - (line[at - 1]?.box.right ?? -Infinity) < height(box);
        return (isClose ? `${text} ` : `${text}  `.padEnd(box.left / PITCH)) + word;
      }, ''),
  );
  return [`--- page ${number}`, ...texts].join('\n');
}
