import { isBareCaption } from '../../annotate/captioned';
import type { Document } from '../../annotate/document';
import { leftOf } from '../../annotate/neighbours';
import { candidateAt, letterCount, textOf } from '../../annotate/span';
import { meaningOf } from '../../locale/phrase-book';
import { height } from '../../model/box';
import type { FieldCandidate, Proposal } from '../../model/candidate';
import { blockTypes } from './block-types';
import { columnsOf } from './columns';
import { details } from './details';
import { isSmudge, nameText } from './name';
import { partiesIn, stitch, type Party } from './parties';
import type { Piece } from './pieces';
import { castParties, type Casting } from './roles';
import { headAndFoot } from './till-roll';

/** Parties are sought on the first pages and the last. */
const FIRST_PAGES = 2;
/** The share of the first page's height in which a name by itself may be the letterhead. */
const LETTERHEAD = 0.2;
/** A carrier's heading covers its name, an address and a number or two. What follows is no longer its own. */
const CARRIER_PIECES = 7;
/** A casting with a lower score only offers a runner-up. */
const CAST = 0.55;
/** Factors on the score of a name or address that is less complete than it could be. */
const [WITHOUT_FORM, ALONE, WITHOUT_PLACE, UNHEADED] = [0.9, 0.88, 0.85, 0.95];

const isValue = ({ line }: Piece): boolean => leftOf(line).slice(0, 1).some(isBareCaption);

/** The largest words near the top that no party has claimed: a name or a logo. */
function letterhead({ pages: [page] }: Document, columns: Piece[][], parties: Party[]): Party[] {
  const claimed = new Set(parties.flatMap(({ pieces }) => pieces));
  const top = page?.rows[0]?.[0]?.box.top ?? 0;
  const [name] = columns
    .flat()
    .filter((piece) => piece.line.page === page && piece.line.box.top - top < LETTERHEAD * page.height)
    .filter(
      (piece) =>
        piece.kind === 'words' &&
        !claimed.has(piece) &&
        !isSmudge(piece) &&
        !isValue(piece) &&
        letterCount(textOf(piece)) >= 3,
    )
    .sort((a, b) => Math.round((height(b.line.box) / height(a.line.box)) * 4 - 4) || a.line.row - b.line.row);
  return name ? [{ name: [name], address: [], pieces: [name] }] : [];
}

/** "For ALDER TRADERS", low on the page, stands over the seller's signature. */
const signatories = ({ lines }: Document): Party[] =>
  lines.flatMap((line) => {
    const start = /^[Ff]or[,:]? (?=[\p{Lu}&.]+(?: [\p{Lu}&.()]+){1,6}$)/u.exec(line.text)?.[0].length;
    if (start === undefined || line.box.top < line.page.height / 2) return [];
    const name: Piece = { line, start, end: line.text.length, kind: 'organisation' };
    return [{ name: [name], address: [], pieces: [name], signs: true }];
  });

function nameAndAddress({ party, role, score, evidence, sure }: Casting): FieldCandidate[] {
  const {
    name: [first, ...wrapped],
    address: [street, ...rest],
    pieces,
  } = party;
  const found: FieldCandidate[] = [];
  const base = score * (party.heading ? 1 : UNHEADED);
  // Only a block that holds nothing but a name and then its address leaves no doubt where each ends.
  const plain = first !== undefined && street !== undefined && pieces[1] === first && pieces[2] === street;
  if (first) {
    const formal = party.name.some(({ kind }) => kind === 'organisation');
    const value = nameText(party.name);
    const sureRole =
      sure &&
      pieces[1] === first &&
      wrapped.length === 0 &&
      (plain || (formal && pieces[2]?.kind !== 'words')) &&
      !first.line.text.slice(0, first.start).includes(',') &&
      // "Company" may start a name, or be its caption.
      !first.line.captions.some((hit) => hit.start === first.start && meaningOf(hit, 'name'));
    found.push({
      field: `${role}.name`,
      ...candidateAt([first, ...wrapped], value, {
        score: base * (formal ? 1 : WITHOUT_FORM) * (street ? 1 : ALONE),
        evidence,
        sureRole,
      }),
    });
  }
  if (street) {
    const placed = party.address.some(({ kind }) => kind === 'place' || kind === 'postcode');
    const after = pieces[pieces.indexOf(rest.at(-1) ?? street) + 1];
    const sureRole = sure && plain && placed && rest.length > 0 && (after === undefined || after.kind === 'detail');
    found.push({
      field: `${role}.address`,
      ...candidateAt([street, ...rest], party.address.map(textOf).join(', '), {
        score: base * (placed ? 1 : WITHOUT_PLACE) * (first ? 1 : ALONE),
        evidence,
        sureRole,
      }),
    });
  }
  return found;
}

/** The seller, the buyer and the delivery address, from annotated blocks and role rules (OCRMiner). */
export function blocks(document: Document, isBuyer?: (party: Party) => boolean): Proposal {
  const pages = document.pages.filter((_, at, all) => at < FIRST_PAGES || at === all.length - 1);
  const columns = document.tillRoll ? pages.slice(0, 1).flatMap(headAndFoot) : pages.flatMap(columnsOf);
  const parties = columns.flatMap(partiesIn);
  const castings = castParties(
    document,
    [...stitch([...parties, ...letterhead(document, columns, parties)]), ...signatories(document)],
    isBuyer,
  );
  const carriers = new Set(
    parties
      .filter(({ heading }) => heading?.heading?.role === 'carrier')
      .flatMap(({ pieces }) => pieces.slice(0, CARRIER_PIECES).map(({ line }) => line)),
  );
  const cast = castings.filter(({ score }) => score >= CAST);
  return {
    fields: [
      ...castings.flatMap(nameAndAddress),
      ...details({ ...document, lines: document.lines.filter((line) => !carriers.has(line)) }, cast),
    ],
    blockTypes: blockTypes(document, cast),
  };
}
