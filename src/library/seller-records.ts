import { accountKey } from './accounts';
import type { Mark } from './marks';
import type { SellerRecord, Sighting, Verdict } from './records';
import { codeKey, linksOf, sellerId, type Seller } from './sellers';

// What is stored of a seller, and the ways in which that changes.

export const blankRecord = ({ name, vatId, companyId }: Seller): SellerRecord => {
  const seller = { name, vatId, companyId };
  return { ...seller, id: sellerId(seller), keys: linksOf(seller), past: [], verdicts: [] };
};

export const isBlank = ({ firm, past, verdicts }: SellerRecord): boolean =>
  !firm && past.length + verdicts.length === 0;

const NUMBERS = new Intl.Collator('en', { numeric: true });
/** It comes after every date. */
const UNDATED = '~';

/** As the supplier issued them, which is the same in whatever order they arrive. */
function byIssue(a: Sighting, b: Sighting): number {
  const [first, second] = [a.date ?? UNDATED, b.date ?? UNDATED];
  return first === second ? NUMBERS.compare(a.number ?? '', b.number ?? '') : first < second ? -1 : 1;
}

const seriesOf = ({ number = '' }: Sighting): string => codeKey(number.replace(/\d/g, ''));

/** Whether nothing tells which was issued first. Only the numbers of one series do. */
export const isAsEarly = (a: Sighting, b: Sighting): boolean =>
  a.date === b.date && (byIssue(a, b) === 0 || !a.number || !b.number || seriesOf(a) !== seriesOf(b));

const accountsKey = ({ accounts }: Sighting): string => accounts.map(accountKey).join();

function firstOfEach<Item>(items: Item[], keyOf: (item: Item) => string): Item[] {
  const firsts = new Map<string, Item>();
  for (const item of items) if (!firsts.has(keyOf(item))) firsts.set(keyOf(item), item);
  return [...firsts.values()];
}

/** The first invoice with each set of accounts, earliest first. */
export const firstSightings = <One extends Sighting>(sightings: One[]): One[] =>
  firstOfEach(
    sightings
      .filter(({ accounts }) => accounts.length > 0)
      .sort((a, b) => byIssue(a, b) || NUMBERS.compare(a.fileName, b.fileName)),
    accountsKey,
  );

/** The last word on each account, latest first. */
export const lastVerdicts = (verdicts: Verdict[]): Verdict[] =>
  firstOfEach(
    verdicts.toSorted((a, b) => (a.at === b.at ? Number(a.isTrusted) - Number(b.isTrusted) : a.at < b.at ? 1 : -1)),
    ({ account }) => accountKey(account),
  );

/** Whoever approves an invoice has seen its warnings, and so trusts its accounts. */
export const verdictsOf = ({ accounts, approvedAt: at, isDiscarded }: Mark): Verdict[] =>
  at && !isDiscarded ? accounts.map((account) => ({ account, isTrusted: true, at })) : [];

export function withFirm(record: SellerRecord, firm: string | undefined): SellerRecord {
  return { ...record, firm, keys: linksOf({ ...record, firm }) };
}

/** With what another record of the same seller adds. Where the two are placed differently, this one stands. */
export const withRecord = (
  record: SellerRecord,
  { firm, past = [], verdicts = [] }: Partial<SellerRecord>,
): SellerRecord => ({
  ...withFirm(record, record.firm ?? firm),
  past: firstSightings([...record.past, ...past]),
  verdicts: lastVerdicts([...record.verdicts, ...verdicts]),
});

/** Records under the ids and keys that their sellers have today. Those that come to share an id are joined. */
export function rekeyed(records: SellerRecord[]): SellerRecord[] {
  const byId = new Map<string, SellerRecord>();
  for (const record of records) {
    const blank = blankRecord(record);
    byId.set(blank.id, withRecord(byId.get(blank.id) ?? blank, record));
  }
  return [...byId.values()];
}

/** What must outlast an invoice, so that deleting it makes no other account look like the usual one. */
export function legacyOf(mark: Mark): Partial<SellerRecord> {
  const { fileName, number, date, accounts } = mark;
  return { past: [{ fileName, number, date, accounts }], verdicts: verdictsOf(mark) };
}
