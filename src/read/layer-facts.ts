import { findIbans } from '../locale/identifiers';
import type { Box } from '../model/box';
import type { Page } from '../model/page';
import { chain, IDENTITY, mapBox, scaling } from '../vision/homography';

/**
 * A page that was read by OCR, with what only its text layer knows. Either reading may be mistaken, so of the hidden
 * text only IBANs are kept, which have check digits.
 */
export function withLayerFacts(page: Page, layer?: Page): Page {
  if (!layer) return page;
  const toPage = chain(
    scaling(1 / layer.width, 1 / layer.height),
    page.fromSource ?? IDENTITY,
    scaling(page.width, page.height),
  );
  const moved = <Placed extends { box: Box }>(placed: Placed): Placed => ({
    ...placed,
    box: mapBox(toPage, placed.box),
  });
  const hidden = (layer.hidden ?? [])
    .filter(({ words }) => findIbans(words.map(({ text }) => text).join(' ')).length > 0)
    .map((line) => moved({ ...line, words: line.words.map(moved), transcript: true as const }));
  const damage = page.damage ?? layer.damage;
  return { ...page, ...(hidden.length > 0 && { hidden }), ...(damage && { damage }) };
}
