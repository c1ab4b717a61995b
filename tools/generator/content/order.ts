import type { DocumentKind } from '../languages/language';
import type { TrapName } from '../traps';
/** Amounts are in minor units. */
export interface Line {
  code: string;
  gtin: string;
  description: string;
  details: string[];
  quantity: number;
  unit: string;
  unitPrice: number;
  /** In percent. */
  discount: number;
  taxRate: number;
  /** Quantity × price less the discount: gross where prices include tax, else net. */
  amount: number;
  net: number;
  tax: number;
}

/** A row that the caller dictates, taxed at the standard rate. */
export type Item = Pick<Line, 'description' | 'quantity' | 'unitPrice'>;

export interface Order {
  kind: DocumentKind;
  rows?: number;
  items?: Item[];
  issueDate?: string;
  traps: ReadonlySet<TrapName>;
  /** The share of rows whose description has further lines. */
  details: number;
  rowDiscounts: boolean;
  /** Whether the rows or a summary show each rate, so that there can be several. */
  showsRates: boolean;
}
