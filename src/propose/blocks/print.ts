import { rightOf } from '../../annotate/neighbours';
import { textOf, wordingOf } from '../../annotate/span';
import { SALUTATIONS } from '../../locale/books';
import { meaningOf } from '../../locale/phrase-book';
import { height } from '../../model/box';
import type { Candidate, PartyPrint } from '../../model/candidate';
import type { Clue } from '../../model/evidence';
import { candidateAt } from '../candidate';
import { nameText } from './name';
import type { Party } from './parties';
import type { Piece } from './pieces';

/** Only a block that holds nothing but a name and then its address leaves no doubt where each ends. */
const isPlain = ({ name: [first], address: [street], pieces }: Party): boolean =>
  first !== undefined && street !== undefined && pieces[1] === first && pieces[2] === street;

const clueOf = ({ heading, name, address }: Party, lacks?: 'legalForm' | 'place'): Clue => ({
  kind: 'party',
  headed: heading !== undefined,
  whole: name.length > 0 && address.length > 0,
  lacks,
});

/** In text heights: typed or letter-spaced words of one name may stand this far apart. */
const WIDE_SPACE = 3;

/** A title alone is no name, and a name may go on after a wide space. */
const goesOn = (name: Piece): boolean =>
  SALUTATIONS.lookUp(textOf(name)).length > 0 ||
  rightOf(name.line)
    .slice(0, 1)
    .some(({ box, captions }) => captions.length === 0 && box.left - name.line.box.right < WIDE_SPACE * height(box));

function nameCandidate(party: Party): Candidate | undefined {
  const {
    name: [first, ...wrapped],
    pieces,
  } = party;
  if (!first) return undefined;
  const formal = party.name.some(({ kind }) => kind === 'organisation');
  const isBounded =
    pieces[1] === first &&
    wrapped.length === 0 &&
    !goesOn(first) &&
    (isPlain(party) || (formal && pieces[2]?.kind !== 'words')) &&
    !first.line.text.slice(0, first.start).includes(',') &&
    // "Company" may start a name, or be its caption.
    !first.line.captions.some((hit) => hit.start === first.start && meaningOf(hit, 'name'));
  const clue = clueOf(party, formal ? undefined : 'legalForm');
  return candidateAt([first, ...wrapped], nameText(party.name), { clue, openEnded: !isBounded });
}

function addressCandidate(party: Party): Candidate | undefined {
  const {
    address: [street, ...rest],
    pieces,
  } = party;
  if (!street) return undefined;
  const placed = party.address.some(({ kind }) => kind === 'place' || kind === 'postcode');
  const after = pieces[pieces.indexOf(rest.at(-1) ?? street) + 1];
  const isBounded = isPlain(party) && placed && rest.length > 0 && (after === undefined || after.kind === 'detail');
  const clue = clueOf(party, placed ? undefined : 'place');
  return candidateAt([street, ...rest], party.address.map(textOf).join(', '), { clue, openEnded: !isBounded });
}

/** What deciding needs to know of one place where a party is printed. */
export function printOf(party: Party): PartyPrint {
  const { heading, name, address, pieces } = party;
  return {
    heading: heading?.heading && { ...heading.heading, text: wordingOf(heading) },
    name: nameCandidate(party),
    address: addressCandidate(party),
    lines: [...name, ...address, ...(heading ? [heading] : [])].map(({ line }) => line),
    texts: pieces.map(textOf),
  };
}
