import { BaseStream, Ref, type Dict, type XRef } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import { fetched } from './objects';

/** Content that is left over is sought among this many objects. */
const MOST_OBJECTS = 20_000;
/** A stream with any other entry is a form, a picture, a font or the like. */
const CONTENT_KEYS = ['Length', 'Filter'];

function setsText(object: unknown): boolean {
  if (!(object instanceof BaseStream) || [...(object.dict?.getKeys() ?? [])].some((key) => !CONTENT_KEYS.includes(key)))
    return false;
  return /[)>\]]\s*T[jJ]\s/.test(new TextDecoder('latin1').decode(object.getBytes()));
}

/**
 * Pages that name the same content, in a file with other content that no page names. One of them would pass for a copy
 * of the other. Pages that repeat each other on purpose leave nothing over.
 */
export function misledPages(pages: Dict[], xref: XRef): Set<Dict> {
  const named = pages.map((page) => page.getRaw('Contents'));
  const isShared = (ref: unknown): boolean => ref instanceof Ref && named.indexOf(ref) !== named.lastIndexOf(ref);
  const sharing = pages.filter((_, at) => isShared(named[at]));
  if (sharing.length === 0) return new Set();
  const used = new Set(named.flatMap((ref) => [ref, fetched(xref, ref)].flat()));
  const size = Math.min(MOST_OBJECTS, Number(xref.trailer.getRaw('Size')) || 0);
  const refs = Array.from({ length: size }, (_, number) => Ref.get(number, 0));
  return new Set(refs.some((ref) => !used.has(ref) && setsText(fetched(xref, ref))) ? sharing : []);
}
