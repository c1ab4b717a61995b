import { sharedArea } from '../../../src/model/box';
import { say } from '../content/slots';
import { noValues, type Page } from '../document';
import { boxAt } from '../layout/blocks';
import type { Scene } from '../layout/scene';
import { plain, text } from '../layout/text';
import { sentence } from './asides';
import { remark } from './pairs';

const SCRAPS = `{Words}|{Words} {words}|{words}|!|!#|!#####|??!#-####|!###############|??? !###|{person}|{Words}: {words}
  ({words})|{Words} {Words} {Words}|{Words} (c) 20!#|{words} !.!|{date}, 1#:!#`;

/** Puts scraps of text in free places: slogans, codes, stamps, and the notes of whatever printed the page. */
export function addClutter(scene: Scene, page: Page, index: number): void {
  const voice = scene.voice(`clutter ${index}`, true);
  const { random, locale } = voice;
  const values = noValues();
  for (let left = random.pick([0, 0, 2, 4, 8, 14]); left > 0; left--) {
    const scraps = {
      scrap: () => plain(say(voice, SCRAPS)),
      heading: () => plain(say(voice, locale.asides.headings)),
      sentence: () => plain(sentence(voice)),
      remark: () => [scene.inline(remark(scene, voice))],
    };
    const size = scene.style.size * random.magnitude(0.7, 1.5);
    const paragraphs = scraps[random.weighted({ scrap: 5, heading: 1, sentence: 2, remark: 2 })]();
    const block = text(paragraphs, { ...scene.style, size }, page.width * random.between(0.3, 0.8));
    // Print gathers at the head of a page.
    const [x, y] = [random.next() * (page.width - block.width), random.next() ** 1.5 * (page.height - block.height)];
    const around = boxAt(x - 1.5 * size, y - size / 4, {
      width: block.width + 3 * size,
      height: block.height + size / 2,
    });
    const isFree = [...page.words, ...page.tables, ...page.blocks].every(({ box }) => sharedArea(box, around) === 0);
    if (isFree) block.draw({ page, values }, x, y);
  }
}
