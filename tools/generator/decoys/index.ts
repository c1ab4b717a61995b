import type { Scene } from '../layout/scene';
import type { TrapName } from '../traps';
import { homeTaxSummary, homeTotals } from './currencies';
import { cardSlip, expiryDate, oddNumber, specimen, yearFirst } from './particulars';
import { directDebit, factor, longNames, marketplace, selfBilling, vatGroup } from './parties';
import { citedInvoice, correction, depositInvoice, finalInvoice, proForma } from './references';
import { earlyDiscount, feeLikeTax, hotelFolio, missingPage, rateApart, yearlyStatement } from './sums';
import { Teller, type Decoy } from './teller';

const DEFINITIONS = {
  none: { tell: () => ({}) },
  'home-totals': homeTotals,
  'home-tax-summary': homeTaxSummary,
  correction,
  'cited-invoice': citedInvoice,
  'deposit-invoice': depositInvoice,
  'final-invoice': finalInvoice,
  'pro-forma': proForma,
  'yearly-statement': yearlyStatement,
  'hotel-folio': hotelFolio,
  'missing-page': missingPage,
  'early-discount': earlyDiscount,
  'rate-apart': rateApart,
  'fee-like-tax': feeLikeTax,
  marketplace,
  'self-billing': selfBilling,
  factor,
  'direct-debit': directDebit,
  'vat-group': vatGroup,
  'long-names': longNames,
  'card-slip': cardSlip,
  'year-first': yearFirst,
  'odd-number': oddNumber,
  'expiry-date': expiryDate,
  specimen,
} satisfies Record<string, Decoy>;

export type DecoyName = keyof typeof DEFINITIONS;
export const DECOYS: Record<DecoyName, Decoy> = DEFINITIONS;
export const DECOY_NAMES = Object.keys(DECOYS) as DecoyName[];

/** The traps that put something between net, tax and total, or after them. */
const NOT_PLAIN: TrapName[] = [
  ...(['discount', 'shipping', 'rounding', 'stamp-duty', 'withholding', 'second-currency', 'net-as-final'] as const),
  ...(['paid-in-full', 'deposit', 'previous-balance', 'gross-subtotal', 'split-gst', 'tax-per-row', 'no-tax'] as const),
];

/** The traps that were drawn, less those that contradict the decoy, and with those that it needs. */
export function trapsFor({ traps = [], without = [], isPlain }: Decoy, drawn: TrapName[]): TrapName[] {
  const barred = [...traps, ...without, ...(isPlain ? NOT_PLAIN : [])];
  return [...drawn.filter((name) => !barred.includes(name)), ...traps];
}

export function tellStory(decoy: Decoy, scene: Scene): void {
  const teller = new Teller(scene);
  // Some countries add a stamp duty to every invoice.
  if (decoy.isPlain && scene.invoice.totals.stampDuty) teller.bill(scene.invoice.lines);
  scene.story = decoy.tell(teller);
}
