import { SHORTEST_NAME } from '../locale/legal-forms';
import type { Mark } from './marks';
import type { SellerRecord, Sighting, Verdict } from './records';
import { blankRecord, firstSightings, lastVerdicts, verdictsOf } from './seller-records';
import { areNamesakes, bareName, groupSellers, sellerId } from './sellers';

/** One name with its numbers: what is stored of it, and its invoices. */
export interface Listed extends SellerRecord {
  marks: Mark[];
}

/** A supplier's record, as the invoices and a person's decisions make it. */
export interface Supplier {
  /** Its bare name, and more where that alone would not tell it from another. */
  key: string;
  sellers: Listed[];
  /** The first invoice with each set of accounts, earliest first, whether or not it is still there. */
  sightings: Sighting[];
  /** The last word on each account, latest first. */
  verdicts: Verdict[];
  /** Other suppliers that a person would take for this one. */
  namesakes: Supplier[];
}

function listed(marks: Mark[], records: SellerRecord[]): Listed[] {
  const byId = new Map(records.map((record): [string, Listed] => [record.id, { ...record, marks: [] }]));
  // Most of a supplier's invoices print it alike, and an id takes a while to work out.
  const byPrint = new Map<string, Listed>();
  for (const mark of marks) {
    if (!mark.seller) continue;
    const print = JSON.stringify(mark.seller);
    const seller = byPrint.get(print) ?? byId.get(sellerId(mark.seller)) ?? { ...blankRecord(mark.seller), marks: [] };
    seller.marks.push(mark);
    byId.set(seller.id, seller);
    byPrint.set(print, seller);
  }
  return [...byId.values()];
}

function supplierOf(sellers: Listed[]): Supplier {
  const marks = sellers.flatMap((seller) => seller.marks);
  const names = new Set([...sellers, ...marks.map(({ seller }) => seller)].map((seller) => seller?.name));
  return {
    key: [...names].map(bareName).filter(Boolean).sort()[0] ?? '',
    sellers,
    sightings: firstSightings([...marks, ...sellers.flatMap(({ past }) => past)]),
    verdicts: lastVerdicts([...marks.flatMap(verdictsOf), ...sellers.flatMap(({ verdicts }) => verdicts)]),
    namesakes: [],
  };
}

/** The suppliers of some invoices. All the marks and records that are linked to those must be among them. */
export function suppliersOf(marks: Mark[], records: SellerRecord[] = []): Supplier[] {
  const suppliers = groupSellers(listed(marks, records)).map(supplierOf);
  const linksOf = ({ sellers }: Supplier): string[] => [...new Set(sellers.flatMap(({ keys }) => keys))];
  const byLink = new Map<string, Supplier[]>();
  for (const supplier of suppliers)
    for (const link of linksOf(supplier)) byLink.set(link, [...(byLink.get(link) ?? []), supplier]);
  for (const supplier of suppliers) {
    const near = new Set(linksOf(supplier).flatMap((link) => byLink.get(link) ?? []));
    near.delete(supplier);
    supplier.namesakes = [...near].filter(({ sellers }) => areNamesakes(supplier.sellers, sellers));
    if (near.size > 0 || supplier.key.length < SHORTEST_NAME)
      supplier.key += ` ${supplier.sellers.map(({ id }) => id).sort()[0]}`;
  }
  return suppliers;
}
