import { countryOfPostcode } from '../../locale/addresses';
import { COUNTRIES } from '../../locale/books';
import { countryOfId, findVatNumbers } from '../../locale/identifiers';
import { vatPrefix } from '../../locale/national-numbers';
import type { FieldName } from '../../model/fields';
import type { Needs } from '../needs';
import { parseAnswer } from '../questions';
import { basic, group, type Markup } from './xml';

type Role = 'seller' | 'buyer' | 'delivery';

export interface Party {
  name?: string;
  address?: string;
  country?: string;
  vatId?: string;
  companyId?: string;
}

const POSTCODE_AND_TOWN = /^(\d{4} ?[A-Z]{2}|\d{3} \d\d|\d\d-\d{3}|(?:[A-Z]{1,2}-)?\d{4,5}) (\p{L}\D*)$/u;

export const VAT_SCHEME = group('TaxScheme', basic('ID', 'VAT'));

export function hasCountryPrefix(vatId: string): boolean {
  const prefix = vatId.slice(0, 2);
  return vatPrefix(prefix) !== undefined || parseAnswer('seller.country', prefix).value === prefix;
}

/** By the address's last part, its postcode's shape, or the VAT number. Otherwise it is asked for. */
export function countryOf(needs: Needs, role: Role): string | undefined {
  const address = needs.printed(`${role}.address`) ?? '';
  const last = address.split(', ').at(-1) ?? '';
  const [vat] = role === 'delivery' ? [] : findVatNumbers(needs.printed(`${role}.vatId`) ?? '');
  const named = /\d/.test(last) ? undefined : COUNTRIES.lookUp(last)[0]?.key;
  const told = countryOfPostcode(address) ?? named ?? (vat && countryOfId(vat.value));
  return parseAnswer('seller.country', told).value ?? needs.optional(`${role}.country`);
}

/** The parts keep their order, so the postcode and town are set apart only where they end the address. */
export function addressMarkup(element: string, { address, country }: Party): Markup {
  const parts = address?.split(', ') ?? [];
  const [, postcode, town] = (parts.length > 1 && POSTCODE_AND_TOWN.exec(parts.at(-1) ?? '')) || [];
  const [street, second, ...rest] = postcode ? parts.slice(0, -1) : parts;
  return group(
    element,
    basic('StreetName', street),
    basic('AdditionalStreetName', second),
    basic('CityName', town),
    basic('PostalZone', postcode),
    group('AddressLine', basic('Line', rest.join(', '))),
    group('Country', basic('IdentificationCode', country)),
  );
}

export function partyMarkup({ printed }: Needs, role: 'seller' | 'buyer', party: Party): Markup {
  const own = (field: string): string | undefined => printed(`${role}.${field}` as FieldName);
  return group(
    'Party',
    basic('WebsiteURI', own('website')),
    role === 'buyer' && group('PartyIdentification', basic('ID', printed('customerNumber'))),
    addressMarkup('PostalAddress', party),
    party.vatId && group('PartyTaxScheme', basic('CompanyID', party.vatId), VAT_SCHEME),
    group('PartyLegalEntity', basic('RegistrationName', party.name), basic('CompanyID', party.companyId)),
    group(
      'Contact',
      basic('Name', own('contact')),
      basic('Telephone', own('phone')),
      basic('Telefax', own('fax')),
      basic('ElectronicMail', own('email')),
    ),
  );
}
