import type { CSSProperties } from 'react';
import { fromShares, height, straightening, width, type Box } from '../../src/model/box';
import type { Finding } from '../../src/model/invoice';
import type { PageLayout, Word } from '../../src/model/page';
import { t } from '../cli/words';

/** In CSS pixels. */
const WIDTH = 680;

/** The id of the mark that a link to a value's place lights up. */
export const placeId = (id: string, { page, box }: Finding): string => [id, page, ...(box ?? [])].join('-');

function wordTitle({ text, confidence, second, entities = [] }: Word): string {
  const readings = [{ text, confidence }, ...(second ? [second] : [])].map(
    (read) => `${read.text} ${read.confidence.toFixed(2)}`,
  );
  return [...readings, ...entities.map(({ name, probability }) => `${name} ${probability}`)].join('\n');
}

interface Props {
  id: string;
  page: PageLayout;
  picture?: string;
  candidates: Finding[];
}

/** A page with what was found on it. A word's readings and classes show under the pointer. */
export function Sheet({ id, page, picture, candidates }: Props) {
  const scale = WIDTH / page.width;
  const size = { width: WIDTH, height: page.height * scale };
  const pixels = (length: number): number => Math.round(10 * length * scale) / 10;
  const at = (box: Box): CSSProperties => ({
    left: pixels(box.left),
    top: pixels(box.top),
    width: pixels(width(box)),
    height: pixels(height(box)),
  });
  const places = new Map(
    candidates.flatMap((found) => (found.page === page.number && found.box ? [[placeId(id, found), found.box]] : [])),
  );
  const transform = page.fromSource && `matrix3d(${straightening(page.fromSource, size).join()})`;
  return (
    <figure>
      <figcaption>{t('explain.page', { page: page.number })}</figcaption>
      <div className={picture ? 'sheet pictured' : 'sheet'} style={size}>
        {picture && <img src={picture} alt="" style={{ ...size, transform }} />}
        {page.blocks.map(({ box, type }, index) => (
          <div key={index} className="block" style={at(box)} data-label={type} />
        ))}
        {page.regions?.map(({ box, kind, confidence }, index) => (
          <div key={index} className="region" style={at(box)} data-label={`${kind} ${confidence.toFixed(2)}`} />
        ))}
        {page.tables
          .flatMap(({ cells }) => cells)
          .map(({ box }, index) => (
            <div key={index} className="cell" style={at(box)} />
          ))}
        {page.words.map((word, index) => (
          <span
            key={index}
            className="word"
            style={{ ...at(word.box), fontSize: pixels(0.8 * Math.min(height(word.box), 2 * width(word.box))) }}
            title={wordTitle(word)}
          >
            {word.text}
          </span>
        ))}
        {[...places].map(([place, box]) => (
          <div key={place} id={place} className="place" style={at(fromShares(box, page))} />
        ))}
      </div>
    </figure>
  );
}
