import { BaseStream, Dict, Ref, Stream, type XRef } from 'pdfjs-dist/legacy/build/pdf.worker.mjs';

// pdf.js takes a missing or misspelt part of a page or a font for one that is absent on purpose.

const PAGE_KEYS = ['Contents', 'Resources', 'MediaBox', 'Annots', 'Rotate'];
const FONT_STREAMS = ['ToUnicode', 'FontFile', 'FontFile2', 'FontFile3', 'CIDToGIDMap'];
const FONT_PARTS = ['DescendantFonts', 'FontDescriptor', 'Encoding'];
const FONT_KEYS = [...FONT_STREAMS, ...FONT_PARTS, 'Widths', 'FirstChar', 'Differences'];
/** A stream that has less than this share of its stated length was cut. Changed line ends take away less. */
const WHOLE = 0.9;

/** Undefined where the object is missing or cannot be parsed. */
export function fetched(xref: XRef | null, value: unknown): unknown {
  try {
    return (xref ? xref.fetchIfRef(value) : value) ?? undefined;
  } catch {
    return undefined;
  }
}

const isOneOff = (a: string, b: string): boolean =>
  a.length === b.length && [...a].filter((letter, at) => letter !== b[at]).length === 1;

function hasMisspelt(dict: Dict, keys: string[]): boolean {
  const others = [...dict.getKeys()].filter((key) => !keys.includes(key));
  return keys.some((key) => !dict.has(key) && others.some((other) => isOneOff(key, other)));
}

function isCut(stream: BaseStream): boolean {
  const stated = fetched(stream.dict?.xref ?? null, stream.dict?.getRaw('Length'));
  return stream instanceof Stream && typeof stated === 'number' && stream.length < WHOLE * stated;
}

export interface PageContents {
  isBroken: boolean;
  /** Some of it is not compressed, so no checksum shows that it is as it was written. */
  isUnchecked: boolean;
}

/** A blank page may name none. */
function contentStreamsOf(page: Dict): unknown[] {
  const named = page.getRaw('Contents');
  return named
    ? [fetched(page.xref, named)].flat().flatMap((part) => (part === null ? [] : [fetched(page.xref, part)]))
    : [];
}

const isContent = (part: unknown): part is BaseStream => part instanceof BaseStream && !part.dict?.has('Width');

export function contentsOf(page: Dict): PageContents {
  const streams = contentStreamsOf(page);
  return {
    isBroken: hasMisspelt(page, PAGE_KEYS) || streams.some((part) => !isContent(part) || isCut(part)),
    isUnchecked: streams.some((part) => part instanceof Stream),
  };
}

/** Whether a part of a font is missing, or is among the streams that are `spoilt`. */
export function isBrokenFont(font: unknown, spoilt: ReadonlySet<string>, depth = FONT_PARTS.length): boolean {
  if (!(font instanceof Dict) || depth === 0) return false;
  const partOf = (key: string): unknown => fetched(font.xref, font.getRaw(key));
  return (
    hasMisspelt(font, FONT_KEYS) ||
    FONT_KEYS.some((key) => {
      if (!(font.getRaw(key) instanceof Ref)) return false;
      const part = partOf(key);
      return part === undefined || (part instanceof BaseStream && spoilt.has(part.dict?.objId ?? ''));
    }) ||
    FONT_PARTS.flatMap(partOf).some((part) => isBrokenFont(fetched(font.xref, part), spoilt, depth - 1))
  );
}
