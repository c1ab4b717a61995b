import type { CompanyIds } from '../languages/language';
import { Random } from '../random';
import { bankAccount, type BankAccount } from './identifiers';
import { capitalised, fill, say, withLegalForm, type Voice } from './slots';

export interface Party extends Partial<CompanyIds> {
  name: string;
  /** The name without its legal form, as a logo shows it. */
  brand: string;
  address: string[];
  city: string;
  registry?: string;
  contact: string;
  email: string;
  phone: string;
  fax: string;
  website: string;
}

export interface Bank extends BankAccount {
  name: string;
}

const SYLLABLES = 'al|ver|no|ta|lu|mi|kor|zen|bra|vi|sol|ex|or|ka|del|pri|qua|ro|fen|ty|jo|wex|gal|hy';

const coin = (random: Random, syllables = SYLLABLES) =>
  Array.from({ length: random.int(2, 3) }, () => random.phrase(syllables)).join('');

/** A name in the letters of an internet address. One in another script gets a made-up word. */
function slug(text: string): string {
  const plain = text.toLowerCase().normalize('NFD').replaceAll('ł', 'l').replaceAll('ı', 'i').replaceAll('ß', 'ss');
  const latin = plain
    .replace(/[^a-z ]/g, '')
    .trim()
    .split(/ +/)
    .slice(0, 2)
    .join('-');
  return latin || coin(new Random(text));
}

function brandName(voice: Voice): string {
  const { random, locale } = voice;
  const coined = coin(random, locale.syllables);
  const shapes =
    '{surname} {trade}|{surname} {trade}|{trade} {surname}|{coined}|{coined} {trade}|{surname} & {surname}|{surname}|{initials} {trade}';
  return fill(voice, random.phrase(shapes), {
    trade: random.phrase(locale.trades),
    coined: capitalised(coined),
    initials: random.pattern('???'),
  });
}

export function makeParty(voice: Voice, isPerson = false): Party {
  const { random, locale } = voice;
  const { region } = locale;
  const contact = fill(voice, '{person}');
  const brand = isPerson ? contact : brandName(voice);
  const city = fill(voice, '{city}');
  const address = say(voice, region.addresses, { city }).split(';');
  if (random.chance(0.2) && region.country !== 'SG') address.push(random.phrase(region.countryName));
  const domain = `${slug(brand)}.${random.chance(0.8) ? region.domain : 'com'}`;
  const phoneShape = random.phrase(region.phones);
  return {
    name: isPerson ? brand : withLegalForm(brand, random.phrase(region.legalForms)),
    brand,
    address,
    city,
    ...(isPerson ? {} : region.identifiers(random)),
    registry: region.registry && !isPerson ? say(voice, region.registry, { city }) : undefined,
    contact,
    email: `${random.pick(['info', 'office', 'billing', 'contact', slug(contact).replace('-', '.')])}@${domain}`,
    phone: random.pattern(phoneShape),
    fax: random.pattern(phoneShape),
    website: random.pick(['www.', 'www.', 'https://www.', '']) + domain,
  };
}

export function makeBank(voice: Voice): Bank {
  const { region } = voice.locale;
  return { name: say(voice, region.banks), ...bankAccount(voice.random, region) };
}
