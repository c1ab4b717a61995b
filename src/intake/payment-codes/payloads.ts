import { findUuids } from '../../locale/identifiers';
import type { FieldName } from '../../model/fields';
import { isZero } from '../../model/money';
import type { Statement } from '../../model/statement';
import { isIbanShaped, joined, toStatement, type Raw, type RawStatement } from '../stated';

type Payload = (text: string) => RawStatement | undefined;

/** The European Payments Council's code for a SEPA transfer, also called GiroCode. */
const epc: Payload = (text) => {
  const [tag, , , , bic, name, iban, amount = '', , reference, remittance] = text.split(/\r?\n/);
  const fields = {
    bic,
    iban,
    'seller.name': name,
    currency: amount.slice(0, 3),
    amountDue: amount.slice(3),
    paymentReference: reference || remittance,
  };
  return tag === 'BCD' ? { format: 'epc', fields } : undefined;
};

/** The Swiss QR bill, with Swico's billing information where it has that. */
const swiss: Payload = (text) => {
  const lines = text.split(/\r?\n/);
  const party = (role: 'seller' | 'buyer', at: number): Raw<FieldName> => {
    const [kind, name, first, second, postcode, town] = lines.slice(at);
    const address =
      kind === 'K'
        ? joined(', ', first, second)
        : joined(', ', joined(' ', first, second), joined(' ', postcode, town));
    return { [`${role}.name`]: name, [`${role}.address`]: address };
  };
  const billing = (tag: number): string | undefined =>
    new RegExp(String.raw`^//S1.*?/${tag}/((?:\\.|[^/])+)`).exec(lines[31] ?? '')?.[1]?.replace(/\\(.)/g, '$1');
  const [issued, vatId] = [billing(11), billing(30)];
  // "2:10;0:30" is 2% off within 10 days, and all of it within 30.
  const terms = [...(billing(40) ?? '').matchAll(/([\d.]+):(\d+)/g)].map(([, rate = '', days]) => ({ rate, days }));
  const [net, offer] = [terms.find(({ rate }) => isZero(rate)), terms.find(({ rate }) => !isZero(rate))];
  const fields = {
    iban: lines[3],
    amountDue: lines[18],
    currency: lines[19],
    paymentReference: lines[28],
    invoiceNumber: billing(10),
    issueDate: issued && `20${issued}`,
    'seller.vatId': vatId && `CHE${vatId}`,
    earlyDiscountRate: offer?.rate,
  };
  return lines[0] === 'SPC'
    ? {
        format: 'swiss-qr',
        fields: { ...fields, ...party('seller', 4), ...party('buyer', 20) },
        days: { dueDate: net?.days, earlyDiscountDate: offer?.days },
      }
    : undefined;
};

function starred(text: string): Record<string, string | undefined> {
  const unescape = (value: string): string => value.replace(/%(2A|25)/gi, (escape) => decodeURIComponent(escape));
  return Object.fromEntries(
    [...text.matchAll(/\*([A-Z\d-]+):([^*]*)/g)].map(([, key, value = '']) => [key, unescape(value)]),
  );
}

/** The Czech short payment descriptor (QR Platba), and the short invoice descriptor, alone or inside it. */
const spayd: Payload = (text) => {
  if (!/^S(PD|ID)\*/.test(text)) return undefined;
  const outer = starred(text);
  const keys = { ...starred(outer['X-INV'] ?? ''), ...outer };
  const [iban, bic] = keys.ACC?.split('+') ?? [];
  const fields = {
    // Some programs write a national account and its bank's code in the places of the IBAN and the BIC.
    iban: !isIbanShaped(iban) && /^\d{4}$/.test(bic ?? '') ? joined('/', iban, bic) : iban,
    bic,
    amountDue: keys.AM,
    currency: keys.CC,
    dueDate: keys.DT,
    paymentReference: keys['X-VS'] ?? keys.VS,
    invoiceNumber: keys.ID,
    issueDate: keys.DD,
    deliveryDate: keys.DUZP,
    'seller.vatId': keys.VII,
    'seller.companyId': keys.INI,
    'buyer.vatId': keys.VIR,
    'buyer.companyId': keys.INR,
  };
  return { format: 'spayd', fields };
};

/** The code on Turkish e-Arşiv and e-Fatura invoices. It is meant to be JSON, and often is not quite. */
const eArsiv: Payload = (text) => {
  const keys: Raw<string> = Object.fromEntries(
    [...text.matchAll(/"\s*([^"]+?)\s*"\s*:\s*"?([^",}]*)/g)].map(([, key, value]) => [key, value]),
  );
  const rates = Object.keys(keys).flatMap((key) => /^kdvmatrah\((.*)\)$/.exec(key)?.[1] ?? []);
  const fields = {
    invoiceNumber: keys.no,
    uuid: keys.ettn,
    issueDate: keys.tarih,
    currency: keys.parabirimi,
    total: keys.vergidahil,
    amountDue: keys.odenecek,
    'seller.vatId': keys.vkntckn,
    'buyer.vatId': keys.avkntckn,
  };
  const taxes = rates.map((rate) => ({
    rate,
    base: keys[`kdvmatrah(${rate})`],
    amount: keys[`hesaplanankdv(${rate})`],
  }));
  return keys.vkntckn && findUuids(keys.ettn ?? '').length > 0 ? { format: 'e-arsiv', fields, taxes } : undefined;
};

const PAYLOADS = [epc, swiss, spayd, eArsiv];

/** What a QR code's text states, if it is one of an invoice. */
export function statementOfCode(text: string): Statement | undefined {
  const raw = PAYLOADS.map((payload) => payload(text)).find(Boolean);
  return raw && toStatement('qr', raw);
}
