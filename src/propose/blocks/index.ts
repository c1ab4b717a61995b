import { isBareCaption } from '../../annotate/captioned';
import { says } from '../../annotate/cues';
import type { Document } from '../../annotate/document';
import { leftOf } from '../../annotate/neighbours';
import { letterCount, spanOf, textOf } from '../../annotate/span';
import { height } from '../../model/box';
import { passageAt } from '../candidate';
import type { Proposer } from '../proposer';
import { columnsOf } from './columns';
import { details } from './details';
import { entitiesOf } from './entities';
import { isSmudge } from './name';
import { partiesIn, stitch, type Party } from './parties';
import type { Piece } from './pieces';
import { printOf } from './print';
import { sceneOf } from './role-cues';
import { headAndFoot } from './till-roll';

/** Parties are sought on the first pages and the last. */
const FIRST_PAGES = 2;
/** The share of the first page's height in which a name by itself may be the letterhead. */
const LETTERHEAD = 0.2;
/** A carrier's heading covers its name, an address and a number or two. What follows is no longer its own. */
const CARRIER_PIECES = 7;
const THIRD_PARTIES = ['bank', 'carrier', 'payee'];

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

/** The seller, the buyer and the delivery address, from annotated blocks and role cues (OCRMiner). */
export const blocks: Proposer = (document) => {
  const pages = document.pages.filter((_, at, all) => at < FIRST_PAGES || at === all.length - 1);
  const columns = document.tillRoll ? pages.slice(0, 1).flatMap(headAndFoot) : pages.flatMap(columnsOf);
  const found = columns.flatMap(partiesIn);
  const parties = [...stitch([...found, ...letterhead(document, columns, found)]), ...signatories(document)].filter(
    ({ name, address }) => name.length + address.length > 0,
  );
  const prints = new Map(parties.map((party) => [party, printOf(party)]));
  const trading = new Map([...prints].filter(([, { heading }]) => !THIRD_PARTIES.includes(heading?.role ?? '')));
  const carriers = new Set(
    found
      .filter(({ heading }) => heading?.heading?.role === 'carrier')
      .flatMap(({ pieces }) => pieces.slice(0, CARRIER_PIECES).map(({ line }) => line)),
  );
  return {
    passages: [...carriers].map((line) => passageAt(spanOf(line), 'carrier')),
    parties: {
      issuer: says(document.lines, 'selfBilled') ? 'buyer' : says(document.lines, 'soldBy') ? 'platform' : undefined,
      candidates: entitiesOf(document, trading, sceneOf(document, parties)),
      payees: [...prints.values()].filter(({ heading }) => heading?.role === 'payee'),
      details: details(document, prints),
    },
  };
};
