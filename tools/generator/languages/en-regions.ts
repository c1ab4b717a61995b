import { faker as australia } from '@faker-js/faker/locale/en_AU';
import { faker as britain } from '@faker-js/faker/locale/en_GB';
import { faker as ireland } from '@faker-js/faker/locale/en_IE';
import { faker as india } from '@faker-js/faker/locale/en_IN';
import { faker as america } from '@faker-js/faker/locale/en_US';
import { drawValid, spaced, standard, weightedSum } from '../content/identifiers';
import type { Random } from '../random';
import type { Region } from './language';

function gstin(random: Random): string {
  const alphabet = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  const body = random.pattern(`${random.int(10, 33)}???C?!###?1Z`);
  const sum = [...body].reduce((total, character, place) => {
    const product = alphabet.indexOf(character) * (1 + (place % 2));
    return total + Math.floor(product / 36) + (product % 36);
  }, 0);
  return body + alphabet.charAt((36 - (sum % 36)) % 36);
}

const hawkerGoods = `Nasi Lemak|Teh Tarik|Kopi O Ais|Mee Goreng|Roti Canai|Chicken Rice|Ayam Goreng|Laksa|Milo Ice|Beras 5kg
  Gula Pasir 1kg|Minyak Masak 2kg|Air Mineral 1.5L|Kaya Toast|Wan Tan Mee (L)|Barley (Cold)|Tom Yam Soup|Fish Ball Noodle
  Take Away Box|PVC Elbow !#mm|Cable Tie !00mm|Masking Tape 24mm x !#yd|Paint Brush !"|Photostat A4|Diesel Pump !`;

export const ENGLISH_REGIONS: Region[] = [
  {
    country: 'GB',
    countryName: 'United Kingdom|UK',
    faker: britain,
    currency: 'GBP',
    money: '£n|£n|£ n|GBP n|n GBP',
    numbers: '1,234.56|1,234.56|1234.56',
    dates: 'DD/MM/YYYY|DD/MM/YY|D MMMM YYYY|Do MMMM YYYY|DD MMM YYYY|DD-MMM-YY|YYYY-MM-DD|DD.MM.YYYY',
    taxName: 'VAT',
    taxRates: [20, 5, 0],
    legalForms: 'Ltd|Ltd.|Limited|LLP|plc|& Sons Ltd',
    addresses:
      '{house} {street};{city};{zip}|Unit !, {street};{city} {zip}|{surname} House;{house} {street};{city};{state};{zip}',
    postcode: '??! !??|?!# !??|??!# !??',
    phones: '01### ######|+44 (0)20 #### ####|07### ######',
    domain: 'co.uk',
    banks: '{city} Savings Bank|{surname} Bank plc',
    identifiers: (r) => {
      const isValid = (value: string) => weightedSum(value, [8, 7, 6, 5, 4, 3, 2, 10, 1]) % 97 === 0;
      const mask = r.pick(['GBxxxxxxxxx', 'GB xxx xxxx xx', 'xxx xxxx xx']);
      return { vatId: spaced(drawValid(r, '!########', isValid), mask), companyId: r.pattern('0!######') };
    },
    bban: (r) => r.pattern('????!#############'),
    account: (bban) => bban.slice(10),
    registry: 'Registered in England and Wales|Registered in Scotland',
  },
  {
    country: 'US',
    countryName: 'United States|USA',
    faker: america,
    currency: 'USD',
    money: '$n|$n|$ n|USD n|n USD|US$n',
    numbers: '1,234.56|1,234.56|1234.56',
    dates: 'MM/DD/YYYY|M/D/YYYY|M/D/YY|MMMM D, YYYY|MMM D, YYYY|MMMM Do, YYYY|YYYY-MM-DD|MM-DD-YYYY',
    taxName: 'Sales Tax',
    taxRates: [8.25, 6, 7.5, 8.875],
    legalForms: 'Inc.|LLC|Corp.|Co.|Inc|L.L.C.',
    addresses:
      '{house} {street};{city}, {st} {zip}|!### {street};Suite !##;{city}, {st} {zip}|P.O. Box !###;{city}, {state} {zip}',
    postcode: '!####|!####-####',
    phones: '(!##) 555-####|!##-555-####|+1 !## 555 ####|1-800-555-####|!##.555.####',
    domain: 'com',
    banks: 'First Bank of {city}|{surname} Trust',
    identifiers: (r) => ({ vatId: standard(r, 'US', 'ein', '!#-#######') }),
    captions: {
      vatId: 'EIN|Tax ID|Federal Tax ID|FEIN',
      buyerVatId: 'Customer Tax ID',
      taxTotal: 'Sales Tax|Tax|Total Tax|Taxes',
      subtotal: 'Subtotal|Sub Total|Total before tax|Net Sales',
      total: 'Total|Invoice Total|Total Amount|Grand Total|Total Charges',
      withholding: 'Retainage|Holdback|Less retainage',
    },
    columns: { taxRate: 'Tax %|Tax Rate', taxAmount: 'Tax', netAmount: 'Subtotal|Net', grossAmount: 'Total' },
    notes: 'Make all checks payable to {company}|Please detach and return this portion with your payment.',
  },
  {
    country: 'IN',
    countryName: 'India',
    faker: india,
    currency: 'INR',
    priceLevel: 80,
    whole: 'totals',
    money: '₹n|₹ n|Rs. n|INR n|Rs n',
    numbers: '1,23,4.56|1,23,4.56|1234.56',
    dates: 'DD-MM-YYYY|DD/MM/YYYY|DD-MMM-YYYY|D-MMM-YY|DD.MM.YYYY',
    taxName: 'GST',
    taxRates: [18, 12, 5, 28],
    legalForms: 'Pvt. Ltd.|Private Limited|Pvt Ltd|LLP|Enterprises|& Co.',
    addresses:
      'Plot No. {house}, {surname} Nagar;{city} - {zip};{state}|Shop !#, {surname} Complex, {surname} Marg;{city}, {state} {zip}|!/!#, 2nd Floor, {surname} Road;Sector !#, {city} {zip}',
    postcode: '!#####',
    phones: '+91 9#### #####|0!#-2#######|9#########',
    domain: 'in',
    banks: '{city} Co-operative Bank|Bank of {city}',
    identifiers: (r) => ({ vatId: gstin(r), companyId: r.pattern('U!####MH20##PTC######') }),
    asides: {
      premises:
        'Shop No. !#|!st Floor|{Words} Complex|{Words} Bhavan|?-!#/!|Near {Words} Temple|Opp. {Words}|{Words} Towers',
      districts: '{Words} Nagar|{Words} Colony|Sector !#|{Words} Bazar|Phase !|{Words} Chowk|Dist. {city}|{Words}',
      addressing: 'M/s|M/s.|Shri|Mr.|Kind Attn:',
    },
    titles: { invoice: 'Tax Invoice|GST Invoice|Invoice' },
    captions: {
      vatId: 'GSTIN|GSTIN/UIN|GST No.',
      companyId: 'CIN',
      rounding: 'Round Off|Rounded Off',
      withholding: 'TDS|Less: TDS',
      subtotal: 'Taxable Value|Taxable Amount|Sub Total',
    },
    columns: { code: 'HSN/SAC|HSN Code|Item Code', position: 'Sl No.|S.No|Sr. No.' },
    notes:
      'Subject to {city} jurisdiction|Whether tax is payable on reverse charge: No|Place of Supply: {state}|Authorised Signatory',
  },
  {
    country: 'AU',
    countryName: 'Australia',
    faker: australia,
    currency: 'AUD',
    money: '$n|A$n|AUD n',
    numbers: '1,234.56',
    dates: 'DD/MM/YYYY|D MMM YYYY|D/MM/YYYY|D MMMM YYYY',
    taxName: 'GST',
    taxRates: [10, 0],
    legalForms: 'Pty Ltd|Pty. Ltd.|Pty Limited',
    addresses:
      '{house} {street};{city} {st} {zip}|Level !, {house} {street};{city} {st} {zip}|PO Box !##;{city} {st} {zip}',
    postcode: '!###',
    phones: '(0!) #### ####|04## ### ###|1300 ### ###',
    domain: 'com.au',
    banks: '{city} Mutual',
    identifiers: (r) => ({ vatId: standard(r, 'AU', 'abn', '!# ### ### ###') }),
    titles: { invoice: 'Tax Invoice' },
    captions: { vatId: 'ABN|A.B.N.', buyerVatId: 'Customer ABN' },
  },
  {
    country: 'MY',
    countryName: 'Malaysia',
    faker: britain,
    places: {
      streets:
        'Jalan Mawar|Jalan Merdeka|Jalan Besar|Lorong Kenanga|Persiaran Utama|Jalan Perusahaan|Jalan Bunga Raya|Lebuh Pantai|Jalan Industri|Jalan Meranti',
      cities:
        'Kuala Lumpur|Ipoh, Perak|Shah Alam, Selangor|Johor Bahru, Johor|Kuantan, Pahang|Melaka|Petaling Jaya|Seremban|Kuching, Sarawak|Pulau Pinang',
      surnames:
        'Tan|Lim|Wong|Lee|Chong|Ng|Goh|Maju|Jaya|Sentosa|Indah|Bintang|Harapan|Mutiara|Cahaya|Hock Seng|Wah|Sinar|Rahman|Ismail',
    },
    currency: 'MYR',
    priceLevel: 3,
    money: 'RM n|RMn|MYR n',
    numbers: '1,234.56|1234.56',
    dates: 'DD/MM/YYYY|DD-MM-YYYY|DD/MM/YY|DD MMM YYYY|DD-MM-YY',
    taxName: 'GST',
    taxRates: [6, 0],
    legalForms: 'Sdn Bhd|Sdn. Bhd.|(M) Sdn Bhd|Enterprise|Trading|Bhd|S/B',
    addresses:
      'No. {house}, {street} !/!#,;Taman {surname},;{zip} {city}|Lot !###, {street};{zip} {city}|!#-G & !#-1, {street} !;Bandar Baru {surname};{zip} {city}',
    postcode: '!###0',
    phones: '03-#### ####|0!-### ####|+601#-### ####',
    domain: 'com.my',
    banks: 'Bank {surname} Berhad',
    identifiers: (r) => ({ vatId: r.pattern('00##########'), companyId: r.pattern('!#####-?') }),
    asides: {
      names:
        'Kedai {Words}|Restoran {surname}|Syarikat {Words}|Perniagaan {surname}|Pasaraya {Words}|{Words} Corner|{Words} ({city})',
      premises:
        'Lot ?-!#|Ground Floor|!nd Floor|Tingkat !|Wisma {Words}|{Words} Mall|Level !, {Words} Shopping Centre|No. !# & !#|Batu !|Lot PT !###',
      districts:
        'Taman {Words}|Bandar {Words}|Seksyen !#|Kawasan Perindustrian {Words}|Kampung {Words}|Off Jalan {Words}|Jln {Words} !/!#|{Words}',
    },
    titles: {
      invoice: 'Tax Invoice|Invoice',
      receipt: 'Tax Invoice|Simplified Tax Invoice|Cash Bill|Official Receipt|Cash Sale',
    },
    captions: {
      vatId: 'GST ID|GST Reg No|GST No.|SST No.',
      companyId: 'Co. No.|Co. Reg. No|Company No|ROC No',
      rounding: 'Rounding Adj|Rounding Adjustment|Rounding',
    },
    groceries: hawkerGoods,
    notes: 'Goods sold are not returnable or exchangeable|Terima kasih, sila datang lagi',
  },
  {
    country: 'SG',
    countryName: 'Singapore',
    faker: britain,
    places: {
      streets: 'Harbour Road|Ubi Avenue 3|Tampines Street 21|Bukit Merah Lane|Jurong East Central',
      cities: 'Singapore',
      surnames: 'Tan|Lim|Ong|Koh|Teo|Chua|Yeo|Merlion|Straits',
    },
    currency: 'SGD',
    money: 'S$n|SGD n|$n',
    numbers: '1,234.56',
    dates: 'DD/MM/YYYY|DD MMM YYYY',
    taxName: 'GST',
    taxRates: [9, 0],
    legalForms: 'Pte Ltd|Pte. Ltd.',
    addresses: '{house} {street};{city} {zip}|Blk !## {street};Unit 0!-!#;{city} {zip}',
    postcode: '!#####',
    phones: '+65 6### ####|6### ####',
    domain: 'com.sg',
    banks: '{surname} Bank',
    identifiers: (r) => ({ vatId: r.pattern('M2-#######-#'), companyId: standard(r, 'SG', 'uen', '201######?') }),
    captions: { vatId: 'GST Reg. No.', companyId: 'UEN|Co. Reg. No.' },
    groceries: hawkerGoods,
  },
  {
    country: 'IE',
    countryName: 'Ireland',
    faker: ireland,
    currency: 'EUR',
    money: '€n|€ n|EUR n|n EUR|n €',
    numbers: '1,234.56|1234.56|1_234.56|1.234,56',
    dates: 'DD/MM/YYYY|D MMMM YYYY|YYYY-MM-DD|MMM D, YYYY|DD.MM.YYYY',
    taxName: 'VAT',
    taxRates: [23, 13.5, 9],
    legalForms: 'Ltd|Limited|DAC',
    addresses: '{house} {street};{city};{zip}|{surname} Business Park;{street};{city} {zip}',
    postcode: '?## ?#?#',
    phones: '+353 ! ### ####|01 ### ####',
    domain: 'ie',
    banks: '{city} Credit Union',
    identifiers: (r) => ({ vatId: `IE${standard(r, 'IE', 'vat', '!######?')}`, companyId: r.pattern('!#####') }),
    bban: (r) => r.pattern('????9#############'),
  },
];
