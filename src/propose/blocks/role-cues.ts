import { captioned, findText } from '../../annotate/captioned';
import type { Document, TextLine } from '../../annotate/document';
import { meaningOf } from '../../locale/phrase-book';
import { fold } from '../../locale/text';
import type { CaptionKey } from '../../locale/vocabulary';
import { height } from '../../model/box';
import type { PartyCue } from '../../model/party';
import { median } from '../../model/quantile';
import { isPerson } from './name';
import type { Party } from './parties';
import { alike, depth, gist, lineOf, nameOf, sameStreet } from './party-facts';
import { MESSRS } from './pieces';

export interface Scene {
  /** The names in the document's e-mail and web addresses, with the line of each. */
  domains: { name: string; line: TextLine; website: boolean }[];
  holders: string[];
  deliveries: Party[];
  usualHeight: number;
  first?: Party;
  tillRoll: boolean;
}

/** The share of a page's height above which its letterhead ends, and below which its footer starts. */
const [LETTERHEAD, FOOTER] = [0.12, 0.84];
/** The share above which an envelope's window ends. */
const WINDOW = 0.4;
/** Type more than this many times as tall as the usual is large. */
const LARGE = 1.35;

const ownsDomain = (party: Party, name: string): boolean =>
  alike(gist(nameOf(party)), name) ||
  nameOf(party)
    .split(' ')
    .map(fold)
    .some((word) => word.length >= 5 && name.startsWith(word));
const hasDetail = (party: Party, ...keys: CaptionKey[]): boolean =>
  party.pieces.some(({ line, kind }) => kind === 'detail' && line.captions.some((hit) => meaningOf(hit, ...keys)));

export const CUES: Record<PartyCue, (party: Party, scene: Scene) => boolean> = {
  holdsAccount: (party, { holders }) => holders.some((holder) => alike(holder, gist(nameOf(party)))),
  ownsWebsite: (party, { domains }) => domains.some(({ name, website }) => website && ownsDomain(party, name)),
  ownsEmail: (party, { domains }) => domains.some(({ name, website }) => !website && ownsDomain(party, name)),
  inFooter: (party, { tillRoll }) => (depth(party) > FOOTER && !tillRoll) || Boolean(lineOf(party)?.words[0]?.sideways),
  sendersLine: ({ name, address }) => address.length > 1 && name[0]?.line === address.at(-1)?.line,
  signs: (party) => party.signs === true,
  inLetterhead: (party) => depth(party) < LETTERHEAD,
  first: (party, { first }) => party === first,
  large: ({ name: [piece] }, { usualHeight }) => piece !== undefined && height(piece.line.box) > LARGE * usualHeight,
  hasPhone: (party) => hasDetail(party, 'phone', 'fax', 'registry', 'website'),
  headsRoll: (party, { tillRoll, first }) => tillRoll && party === first,
  legalFormOnRoll: ({ name }, { tillRoll }) => tillRoll && name.some(({ kind }) => kind === 'organisation'),
  takesDelivery: (party, { deliveries }) => deliveries.some((other) => other !== party && sameStreet(other, party)),
  hasBuyersTaxId: (party) => hasDetail(party, 'buyerVatId'),
  person: ({ pieces }) => pieces.slice(0, 3).some(isPerson),
  messrs: (party) => MESSRS.test(nameOf(party)),
  inWindow: (party, { tillRoll }) =>
    !tillRoll &&
    depth(party) > LETTERHEAD &&
    depth(party) < WINDOW &&
    new Set(party.address.map(({ line }) => line)).size > 1,
};

export function sceneOf(document: Document, parties: Party[]): Scene {
  const domain = (address: string): string => fold(/^(?:.*@|https?:\/\/)?(?:www\.)?([^./]+)/i.exec(address)?.[1] ?? '');
  const onFirstPage = parties
    .filter((party) => lineOf(party)?.page === document.pages[0])
    .sort((a, b) => depth(a) - depth(b));
  const addressed = onFirstPage.filter(({ address }) => address.length > 0);
  return {
    domains: document.lines.flatMap((line) =>
      [...line.emails, ...line.websites].map(({ value }) => ({
        name: domain(value),
        line,
        website: !value.includes('@'),
      })),
    ),
    holders: captioned(document, 'accountHolder', findText).map(({ match }) => gist(match.value)),
    deliveries: parties.filter(({ heading }) => heading?.heading?.role === 'delivery'),
    tillRoll: document.tillRoll,
    usualHeight: median(document.lines.map((line) => height(line.box))) ?? 1,
    // Under a logo, a lone address is the addressee's. Of several, the first is the sender's.
    first:
      addressed.length > 1 || document.tillRoll || onFirstPage.some(({ heading }) => heading?.heading?.role === 'buyer')
        ? (addressed[0] ?? onFirstPage[0])
        : onFirstPage[0],
  };
}
