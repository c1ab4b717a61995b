import { isGtin } from '../../locale/check-digits';
import type { FieldName } from '../../model/fields';
import { isZero, sum } from '../../model/money';
import { PAYMENT_MEANS, UNITS } from '../../model/trade-codes';
import { date, decimal, joined, type Raw, type RawStatement } from '../stated';
import type { Node } from './xml';

/** One way to write an invoice in XML. Gives each invoice in the document: none, where the root is not its own. */
export type Syntax = (root: Node) => RawStatement[];

type PartyKey =
  'name' | 'address' | 'vatId' | 'companyId' | 'registry' | 'contact' | 'email' | 'phone' | 'fax' | 'website';
export type Party = Raw<PartyKey>;

/** A party's values under its role's field names. Those that the role does not have are dropped later. */
export const inRole = (role: 'seller' | 'buyer' | 'delivery', party: Party): Raw<FieldName> =>
  Object.fromEntries(Object.entries(party).map(([key, value]) => [`${role}.${key}`, value]));

/** The UNTDID 1001 codes of a pro forma, and of credit notes. */
export const PRO_FORMA = '325';
const CREDIT_NOTES = ['81', '83', '261', '262', '296', '308', '381', '396', '420', '458', '502', '503', '532'];
/** A corrected invoice with a negative total credits too. */
export const typeOf = (code = '', total = ''): string =>
  CREDIT_NOTES.includes(code) || total.startsWith('-') ? 'credit-note' : 'invoice';

export const paymentMethodOf = (code = ''): string | undefined => PAYMENT_MEANS[code];

/** A code that is not a usual one is given as it is. */
export const unitOf = (quantity?: Node): string | undefined =>
  UNITS[quantity?.attribute('unitCode') ?? ''] ?? quantity?.attribute('unitCode');

export const gtinOf = (id = ''): string | undefined => (isGtin(id) ? id : undefined);
export const periodOf = (start?: string, end?: string): string | undefined => joined(' – ', date(start), date(end));

/** Formats write zero for an amount that does not apply. */
export const unlessZero = (text?: string): string | undefined => (isZero(text ?? '') ? undefined : text);

export function totalOf(nodes: (Node | undefined)[]): string | undefined {
  const amounts = nodes.flatMap((node) => decimal(node?.value) ?? []);
  return amounts.length > 0 ? sum(amounts) : undefined;
}

/** XRechnung's way to write an early-payment discount into the text of the terms. */
const CODED_DISCOUNT = /#SKONTO#TAGE=(\d+)#PROZENT=([\d.]+)#(?:BASISBETRAG=[-\d.]+#)?/g;

/** The words of the terms, and the first discount that is coded in them. */
export function termsOf(text = ''): { words: string; days?: string; rate?: string } {
  const [[, days, rate] = []] = [...text.matchAll(CODED_DISCOUNT)].filter(([, , own = '']) => !isZero(own));
  return { words: text.replace(CODED_DISCOUNT, ''), days, rate };
}

/** The fields of a second currency, unless it is the invoice's own again. */
export const inHomeCurrency = (own: string | undefined, home: Raw<FieldName>): Raw<FieldName> =>
  home.homeCurrency && home.homeCurrency !== own ? home : {};

export const amountIn = (amounts: Node[] = [], currency?: string): string | undefined =>
  amounts.find((amount) => amount.attribute('currencyID') === currency)?.value;

/** An address as UBL writes it, and as ISDOC does after it. */
export function addressOf(node?: Node): string | undefined {
  const street = joined(' ', node?.text('StreetName'), node?.text('BuildingNumber'));
  const town = joined(' ', node?.text('PostalZone'), node?.text('CityName'));
  return joined(
    ', ',
    street,
    node?.text('AdditionalStreetName'),
    node?.text('AddressLine/Line'),
    node?.text('CitySubdivisionName'),
    town,
  );
}

export const contactOf = (node?: Node): Party => ({
  contact: node?.text('Contact/Name'),
  email: node?.text('Contact/ElectronicMail'),
  phone: node?.text('Contact/Telephone'),
  fax: node?.text('Contact/Telefax'),
});
