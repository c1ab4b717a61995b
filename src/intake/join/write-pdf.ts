import type { Jpeg } from './jpeg';
import { JOINED_START } from './marks';

type Piece = string | Uint8Array<ArrayBuffer>;

/** A page's shorter side is that of A4, in points. */
const SHORT_SIDE = 595;
/** For each of EXIF's orientations, the matrix that stands a picture upright on a page of 1 by 1. */
const UPRIGHT = [
  '1 0 0 1 0 0',
  '-1 0 0 1 1 0',
  '-1 0 0 -1 1 1',
  '1 0 0 -1 0 1',
  '0 -1 -1 0 1 1',
  '0 -1 1 0 0 1',
  '0 1 1 0 0 0',
  '0 1 -1 0 1 0',
];
/** The catalogue and the list of pages come first. Each page is then three objects. */
const pageObject = (at: number): number => 3 + 3 * at;

/** All text here is ASCII, so its length is its bytes. */
const lengthOf = (pieces: Piece[]): number => pieces.reduce((sum, { length }) => sum + length, 0);

const stream = (keys: string, pieces: Piece[]): Piece[] => [
  `<< ${keys} /Length ${lengthOf(pieces)} >>\nstream\n`,
  ...pieces,
  '\nendstream',
];

function objectsOf({ width, height, isGrey, orientation, pieces }: Jpeg, at: number): Piece[][] {
  const sides = orientation > 4 ? [height, width] : [width, height];
  const [across, down] = sides.map((side) => ((side * SHORT_SIDE) / Math.min(width, height)).toFixed(2));
  const own = pageObject(at);
  const uses = `/Contents ${own + 1} 0 R /Resources << /XObject << /Photo ${own + 2} 0 R >> >>`;
  const colours = `/ColorSpace /Device${isGrey ? 'Gray' : 'RGB'} /BitsPerComponent 8`;
  return [
    [`<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${across} ${down}] ${uses} >>`],
    stream('', [`${across} 0 0 ${down} 0 0 cm ${UPRIGHT[orientation - 1]} cm /Photo Do`]),
    stream(`/Type /XObject /Subtype /Image /Width ${width} /Height ${height} ${colours} /Filter /DCTDecode`, pieces),
  ];
}

/** A PDF with a page for each photo, marked as one invoice. */
export function writePdf(photos: Jpeg[]): Blob {
  const pages = photos.map((_, at) => `${pageObject(at)} 0 R`);
  const objects = [
    ['<< /Type /Catalog /Pages 2 0 R >>'],
    [`<< /Type /Pages /Count ${pages.length} /Kids [${pages.join(' ')}] >>`],
    ...photos.flatMap(objectsOf),
  ].map((pieces, at) => [`${at + 1} 0 obj\n`, ...pieces, '\nendobj\n']);
  let offset = JOINED_START.length;
  const places = objects.map((pieces) => {
    const place = `${String(offset).padStart(10, '0')} 00000 n \n`;
    offset += lengthOf(pieces);
    return place;
  });
  const size = objects.length + 1;
  const index = `xref\n0 ${size}\n0000000000 65535 f \n${places.join('')}`;
  const trailer = `trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${offset}\n%%EOF\n`;
  return new Blob([JOINED_START, ...objects.flat(), index, trailer], { type: 'application/pdf' });
}
