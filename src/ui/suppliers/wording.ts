import type { Seller } from '../../library/sellers';
import type { Listed, Supplier } from '../../library/suppliers';
import { t } from '../words';

export const nameOf = ({ name }: Seller): string => name ?? t('supplier.nameless');
export const numbersOf = ({ vatId, companyId }: Seller): string[] => [vatId ?? [], companyId ?? []].flat();
export const invoicesOf = ({ marks }: Listed): number => marks.filter(({ isDiscarded }) => !isDiscarded).length;

/** With its number, which tells it from a namesake. */
export function labelOf(seller: Seller): string {
  const [number] = numbersOf(seller);
  return number ? t('supplier.withNumber', { name: nameOf(seller), number }) : nameOf(seller);
}

/** The seller that a supplier is called after: the named one with the most invoices. */
export const mainSeller = ({ sellers }: Supplier): Seller =>
  sellers.toSorted((a, b) => Number(!a.name) - Number(!b.name) || invoicesOf(b) - invoicesOf(a))[0] ?? {};
