import type { Party } from './content/parties';
import type { GeneratedDocument } from './document';
import { generateDocument } from './generate';
import type { Layout } from './layout/choices';
import { toPdf } from './output/pdf';
import { toPicture } from './output/picture';

export const LAYOUT: Layout = {
  paper: 'a4',
  margin: 52,
  font: 'carlito',
  fontSize: 11,
  leading: 1.3,
  spacing: 2.2,
  accent: '#1f3a5f',
  ruleColour: '#7d8896',
  ruleThickness: 0.6,
  rulesAsRectangles: false,
  arrangement: 'classic',
  mirrored: false,
  flushRight: true,
  logo: 'word',
  seller: 'block',
  sellerHeading: false,
  buyerHeading: true,
  partyFrame: 'none',
  titleScale: 2.6,
  numberInTitle: false,
  info: 'flush',
  infoFields: ['dueDate', 'orderNumber', 'customerNumber'],
  colon: ':',
  capitals: false,
  boldCaptions: false,
  table: 'ruled',
  tableHeader: 'tint',
  columns: ['description', 'quantity', 'unitPrice', 'taxRate', 'amount'],
  tight: false,
  padding: 0.5,
  figures: 'top',
  details: 0,
  currencyInRows: false,
  repeatHeader: true,
  carryForward: false,
  totals: 'band',
  totalsAtFoot: false,
  amountOnTop: false,
  taxSummary: false,
  bank: 'block',
  footer: 'centred',
  pageNumbers: 'none',
};

/** Web addresses end in `.example`, and phone numbers are from the ranges kept for fiction. */
export function party(
  name: string,
  brand: string,
  address: string[],
  domain: string,
  phone: string,
  ids: Partial<Party>,
): Party {
  return {
    name,
    brand,
    address,
    city: '',
    contact: name,
    email: `hello@${domain}.example`,
    website: `www.${domain}.example`,
    phone,
    fax: '',
    ...ids,
  };
}

function sampleInvoice(): GeneratedDocument {
  return generateDocument({
    seed: 1,
    layoutSeed: 849,
    country: 'GB',
    traps: [],
    issueDate: '2026-03-16',
    items: [
      { description: 'Copy paper A4, box of five reams', quantity: 12, unitPrice: 2450 },
      { description: 'Toner cartridge, black', quantity: 3, unitPrice: 6890 },
      { description: 'Office chair with armrests', quantity: 2, unitPrice: 18_900 },
      { description: 'Oak shelf, 120 cm', quantity: 4, unitPrice: 4275 },
      { description: 'Desk lamp, brushed steel', quantity: 5, unitPrice: 3120 },
    ],
    layout: LAYOUT,
    format: { group: ',', money: '£n', date: 'D MMMM YYYY', quantityDecimals: 0 },
    supplier: {
      seller: party(
        'Paper Unicorn Supplies Ltd',
        'Paper Unicorn',
        ['12 Example Street', 'Sampleton', 'ZZ1 2AB'],
        'paper-unicorn',
        '01632 960123',
        { vatId: 'GB 123 4567 82' },
      ),
      buyer: party(
        'Imaginary Teapots Ltd',
        'Imaginary Teapots',
        ['7 Fiction Lane', 'Nowhere-on-Sea', 'ZZ9 8XY'],
        'teapots',
        '01632 960456',
        {},
      ),
      bank: { name: 'Example Bank', iban: 'GB82 WEST 1234 5698 7654 32', bic: 'WESTGB2L' },
      numberShape: 'INV-{year}-0!##',
      customerNumber: 'C-1042',
      sells: 'goods',
      termDays: 30,
      terms: '30 days net',
    },
  });
}

function samplePhoto(): GeneratedDocument {
  return generateDocument({
    seed: 2,
    layoutSeed: 2,
    country: 'FR',
    traps: [],
    issueDate: '2026-04-21',
    items: [
      { description: 'Table de chevet en noyer', quantity: 6, unitPrice: 14_500 },
      { description: 'Étagère murale en chêne', quantity: 4, unitPrice: 6250 },
      { description: 'Miroir à cadre doré', quantity: 3, unitPrice: 8990 },
      { description: 'Pose et finitions', quantity: 8, unitPrice: 4800 },
    ],

    layout: {
      ...LAYOUT,
      font: 'arimo',
      fontSize: 10.5,
      accent: '#8b1a1a',
      ruleColour: '#333333',
      ruleThickness: 0.8,
      arrangement: 'classic',
      colon: ' :',
      infoFields: ['dueDate', 'customerNumber'],
      totals: 'ruled',
      columns: ['description', 'quantity', 'unitPrice', 'amount'],
    },
    format: { group: ' ', point: ',', money: 'n €', date: 'DD/MM/YYYY', percent: 'n %', quantityDecimals: 0 },
    supplier: {
      seller: party(
        'Atelier du Dahu SARL',
        'Atelier du Dahu',
        ["8 rue de l'Exemple", '73999 Sainte-Chimère'],
        'dahu',
        '04 65 71 12 34',
        { vatId: 'FR11123456782', companyId: '123 456 782 00010' },
      ),
      buyer: party(
        'Hôtel Imaginaire SAS',
        'Hôtel Imaginaire',
        ['25 avenue des Mirages', '69999 Villefictive'],
        'hotel-imaginaire',
        '04 65 71 56 78',
        {},
      ),
      bank: { name: 'Banque Exemple', iban: 'FR76 3000 6000 0112 3456 7890 189', bic: 'EXEMFRPP' },
      numberShape: 'F{year}-0!##',
      customerNumber: 'CL-2087',
      sells: 'goods',
      termDays: 30,
      terms: '30 jours',
    },
  });
}

/** The files that the app's empty screen offers, by name. */
export async function sampleFiles(): Promise<Record<string, Uint8Array>> {
  const photo = await toPicture(samplePhoto(), 0, {
    wear: 'photo',
    seed: 1,
    megapixels: 4.5,
    strength: 0.65,
    quality: 78,
  });
  return { 'invoice.pdf': await toPdf(sampleInvoice()), 'photo.jpg': photo.bytes };
}
