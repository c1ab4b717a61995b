import { codeKey } from '../../library/marks';
import type { Summary } from '../../library/summary';
import type { Named } from '../../model/knowledge';

export interface Suggestion extends Named {
  invoices: number;
}

type Billed = Pick<Summary, 'buyer' | 'buyerVatId' | 'buyerCompanyId'>;

/** A buyer of one invoice may be a misreading. */
const LEAST_INVOICES = 2;
const MOST_SUGGESTIONS = 3;

/** The commonest of some texts, with its count. */
function commonest(texts: (string | undefined)[]): [text: string, count: number] {
  const groups = [...Map.groupBy(texts.filter(Boolean), (text) => text ?? '')];
  const [[text, all] = ['', []]] = groups.sort((a, b) => b[1].length - a[1].length);
  return [text, all.length];
}

/** The buyers that the library's invoices name most, other than the `known` companies. */
export function suggestCompanies(invoices: Billed[], known: Named[]): Suggestion[] {
  const taken = new Set(known.flatMap(({ name, ids }) => [name, ...ids]).map(codeKey));
  const byName = Map.groupBy(
    invoices.filter(({ buyer }) => buyer),
    ({ buyer = '' }) => codeKey(buyer) || buyer,
  );
  return [...byName.values()]
    .filter(({ length }) => length >= LEAST_INVOICES)
    .map((own) => {
      // A number that is read only now and then may be a seller's.
      const ids = (['buyerVatId', 'buyerCompanyId'] as const)
        .map((key) => commonest(own.map((invoice) => invoice[key])))
        .flatMap(([id, count]) => (count >= LEAST_INVOICES ? id : []));
      return { name: commonest(own.map(({ buyer }) => buyer))[0], ids: [...new Set(ids)], invoices: own.length };
    })
    .filter(({ name, ids }) => ![name, ...ids].some((text) => taken.has(codeKey(text))))
    .sort((a, b) => b.invoices - a.invoices)
    .slice(0, MOST_SUGGESTIONS);
}
