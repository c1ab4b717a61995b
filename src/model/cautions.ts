import type { Warning } from './invoice';

/** The warnings that come from comparing an invoice with others. */
const CAUTION_CODES = ['duplicate', 'bank-account'];

export const isCaution = ({ code }: Warning): boolean => CAUTION_CODES.includes(code);

/** Whether it says that the invoice may be forged, incomplete or paid already, which its own values need not show. */
export const isGrave = (warning: Warning): boolean =>
  isCaution(warning) || warning.code === 'hidden-text' || warning.code === 'damaged-page';

/** The invoice with these in place of the cautions that it had. */
export function withCautions<Invoice extends { warnings: Warning[] }>(invoice: Invoice, cautions: Warning[]): Invoice {
  if (JSON.stringify(invoice.warnings.filter(isCaution)) === JSON.stringify(cautions)) return invoice;
  return { ...invoice, warnings: [...cautions, ...invoice.warnings.filter((warning) => !isCaution(warning))] };
}
