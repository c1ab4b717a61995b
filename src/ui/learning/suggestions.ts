import { codeKey } from '../../library/sellers';
import type { Summary } from '../../library/summary';
import type { Named } from '../../model/knowledge';

export interface Suggestion extends Named {
  invoices: number;
}

type Billed = Pick<Summary, 'buyer' | 'buyerVatId' | 'buyerCompanyId'>;

/** A buyer of one invoice may be a misreading. */
const LEAST_INVOICES = 2;
const MOST_SUGGESTIONS = 3;

/** The items that share a key, largest group first. Those with no key are left out. */
function grouped<Item>(items: Item[], keyOf: (item: Item) => string | undefined): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key && !groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}

/** The commonest of some texts, with its count. */
function commonest(texts: (string | undefined)[]): [text: string, count: number] {
  const [all = []] = grouped(texts, (text) => text);
  return [all[0] ?? '', all.length];
}

/** The buyers that the library's invoices name most, other than the `known` companies. */
export function suggestCompanies(invoices: Billed[], known: Named[]): Suggestion[] {
  const taken = new Set(known.flatMap(({ name, ids }) => [name, ...ids]).map(codeKey));
  return grouped(invoices, ({ buyer = '' }) => codeKey(buyer) || buyer)
    .filter(({ length }) => length >= LEAST_INVOICES)
    .map((own) => {
      // A number that is read only now and then may be a seller's.
      const ids = (['buyerVatId', 'buyerCompanyId'] as const)
        .map((key) => commonest(own.map((invoice) => invoice[key])))
        .flatMap(([id, count]) => (count >= LEAST_INVOICES ? id : []));
      return { name: commonest(own.map(({ buyer }) => buyer))[0], ids: [...new Set(ids)], invoices: own.length };
    })
    .filter(({ name, ids }) => ![name, ...ids].some((text) => taken.has(codeKey(text))))
    .slice(0, MOST_SUGGESTIONS);
}
