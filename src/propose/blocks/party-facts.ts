import type { TextLine } from '../../annotate/document';
import { textOf } from '../../annotate/span';
import { LEGAL_FORMS } from '../../locale/books';
import { blankOut, fold, ocrDistance } from '../../locale/text';
import { nameText } from './name';
import type { Party } from './parties';

/** Two names or streets within this share of edits are one, misread. */
const MISREAD = 0.15;

export const lineOf = ({ name, address, heading }: Party): TextLine | undefined =>
  (name[0] ?? address[0] ?? heading)?.line;
export const nameOf = (party: Party): string => nameText(party.name);
/** How far down its page a party stands, from 0 to 1. */
export const depth = (party: Party): number => (lineOf(party)?.box.top ?? 0) / (lineOf(party)?.page.height ?? 1);
/** A name as it is compared: folded, and without its legal form. */
export const gist = (name: string): string =>
  fold(
    blankOut(
      name,
      LEGAL_FORMS.find(name).filter(({ start, end }) => end - start > 2 || start > 0),
    ),
  );

export function alike(a: string, b: string): boolean {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  return (
    short.length >= 3 &&
    (long.startsWith(short) ||
      (short.length >= 5 && long.includes(short)) ||
      ocrDistance(a, b) <= MISREAD * long.length)
  );
}

export const streetOf = ({ address }: Party): string =>
  address
    .slice(0, address[0]?.kind === 'street' ? 1 : 2)
    .map((piece) => fold(textOf(piece)))
    .join('');
export const sameStreet = (a: Party, b: Party): boolean => streetOf(a).length > 8 && alike(streetOf(a), streetOf(b));
