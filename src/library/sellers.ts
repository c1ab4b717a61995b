import { SHORTEST_NAME, withoutLegalForm } from '../locale/legal-forms';
import { fold, silhouette } from '../locale/text';
import { plain } from './search-words';

// Which sellers are one supplier. That depends on the set of sellers alone, never on their order.

/** The name and the numbers that an invoice gives for its seller. */
export interface Seller {
  name?: string;
  vatId?: string;
  companyId?: string;
}

/** A seller that a person has merged or parted has a `firm`: those with the same one belong together, and no others. */
export interface Placed extends Seller {
  firm?: string;
}

/** The same for a code from a PDF and from a scan, where OCR takes O for 0. */
export const codeKey = (code: string): string => silhouette(fold(code));

/** The same for every spelling of a name. `fold` leaves nothing of one in a script that is not read. */
export const bareName = (name = ''): string => fold(withoutLegalForm(name)) || plain(name);

const COUNTRY = /^[A-Z]{2}(?=.*\d)/;
const telling = (key: string): string => (key.length >= SHORTEST_NAME ? silhouette(key) : '');
const nameKey = ({ name }: Seller): string => telling(bareName(name));
const fullNameKey = ({ name = '' }: Seller): string => telling(fold(name) || plain(name));
/** A VAT number is printed with or without its country and its tax's name, and may be the company number too. */
const numberKey = (id = ''): string => codeKey(id.replace(COUNTRY, '').replace(/(?<=\d) ?MVA$/, ''));
const numberKeys = ({ vatId, companyId }: Seller): string[] => [vatId, companyId].map(numberKey).filter(Boolean);

/** A firm has one number of each kind. A domestic tax number is of another kind than a VAT number with its country. */
const kindsOf = ({ vatId, companyId }: Seller): string[] => [
  ...(vatId ? [COUNTRY.test(vatId) ? 'vat' : 'tax'] : []),
  ...(companyId ? ['company'] : []),
];

export const sellerId = (seller: Seller): string =>
  [fullNameKey(seller), codeKey(seller.vatId ?? ''), codeKey(seller.companyId ?? '')].join('|');

/** Only sellers that are linked by these, directly or through others, bear on each other. */
export const linksOf = (seller: Placed): string[] => [
  ...new Set([
    ...numberKeys(seller).map((key) => `id ${key}`),
    ...[nameKey(seller), fullNameKey(seller)].filter(Boolean).map((key) => `name ${key}`),
    ...(seller.firm ? [`firm ${seller.firm}`] : []),
  ]),
];

export const isLink = (key: string): boolean => /^(id|name|firm) /.test(key);

const isPlaced = (group: Placed[]): boolean => group.some(({ firm }) => firm);
const isUnmarked = (group: Placed[]): boolean => !isPlaced(group) && group.flatMap(kindsOf).length === 0;
const wereParted = (a: Placed[], b: Placed[]): boolean => isPlaced(a) && isPlaced(b);
const areTwoFirms = (a: Placed[], b: Placed[]): boolean =>
  wereParted(a, b) || a.flatMap(kindsOf).some((kind) => b.flatMap(kindsOf).includes(kind));

/**
 * Sellers with a number in common are one supplier. So are those with one name, unless their numbers differ. A bare
 * name that fits two firms goes to neither.
 */
export function groupSellers<One extends Placed>(given: One[]): One[][] {
  const sellers = given
    .map((seller) => ({ seller, id: sellerId(seller) }))
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .map(({ seller }) => seller);
  const groups = new Map(sellers.map((seller) => [seller, [seller]]));

  /** `choose` is given the groups that share a key, and says which of them are one. */
  function joinBy(keysOf: (seller: One) => string[], choose: (sharing: One[][]) => One[][]): void {
    const byKey = new Map<string, One[]>();
    for (const seller of sellers)
      for (const key of keysOf(seller).filter(Boolean)) byKey.set(key, [...(byKey.get(key) ?? []), seller]);
    for (const sharing of byKey.values()) {
      const joined = choose([...new Set(sharing.map((seller) => groups.get(seller) ?? []))]).flat();
      for (const seller of joined) groups.set(seller, joined);
    }
  }
  const unparted = (all: One[][]): One[][] => all.filter((group) => !isPlaced(group) || group === all.find(isPlaced));
  const ofOneFirm = (all: One[][]): One[][] =>
    all.some((a, at) => all.slice(at + 1).some((b) => areTwoFirms(a, b))) ? all.filter(isUnmarked) : all;

  joinBy(
    ({ firm = '' }) => [firm],
    (all) => all,
  );
  joinBy((seller) => numberKeys(seller).map((key) => `${key} ${nameKey(seller)}`), unparted);
  joinBy(numberKeys, unparted);
  joinBy((seller) => [fullNameKey(seller)], ofOneFirm);
  joinBy((seller) => [nameKey(seller)], ofOneFirm);
  return [...new Set(groups.values())];
}

/** Whether a person would take one supplier for the other. A forger can print another VAT number, or none. */
export function areNamesakes(a: Placed[], b: Placed[]): boolean {
  const keyOf = isUnmarked(a) || isUnmarked(b) ? nameKey : fullNameKey;
  const names = a.map(keyOf).filter(Boolean);
  return !wereParted(a, b) && b.some((seller) => names.includes(keyOf(seller)));
}
