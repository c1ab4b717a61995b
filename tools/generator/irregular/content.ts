import { upper } from '../content/format';
import type { Supplier } from '../content/invoice';
import { makeParty, type Party } from '../content/parties';
import { capitalised, say, withLegalForm, type Voice } from '../content/slots';
import { USUAL_LOCALES, type Locale } from '../languages';
import type { Layout } from '../layout/choices';
import { variants, type Random } from '../random';

const NAME_SHAPES = `{Words}|{Words}|{Words} {trade}|{Words} {Words}|{surname} {Words}|??? {Words}|{Words} & {Words}|{person}
  {Words} !#|{Words} !|{Words} {words}|{Words} {Words} {Words} {trade}|{Words} {Words} ({city})|{words}|{Words}.com|{Words} - {Words}|{surname}, {surname} & {surname}|?&? {trade}|{surname}-{surname}|????|{Words} {trade} & {trade}|?. ?. {surname}`;
const NUMBER_SHAPES =
  '!|!#|!##|00!|0000!##|??-00!|??? !###|{year}-{yy}/!##|?!##-!####|???/?/!#/{year}|!##???!##|!###########';
const UNKNOWN_ITEMS = `{Words}|{Words} {words}|{Words} {Words} !#|{Words} ??-!## {words}|{Words} - {words}|{Words} {Words}
  {Words} ({words})|{Words} !00 ml|??? {Words} !x!#|{Words} {words} {words}`;

/** The locale with goods and notes in words that nobody listed. */
export function irregularLocale(locale: Locale): Locale {
  const items = `${UNKNOWN_ITEMS}|${UNKNOWN_ITEMS}|${UNKNOWN_ITEMS}`;
  return {
    ...locale,
    goods: `${locale.goods}|${items}`,
    services: `${locale.services}|${items}`,
    groceries: `${locale.groceries}|${items}`,
    details: `${locale.details}|{Words} {words} {words}|{words}, {words}|{Words}: {words}|{date} - {date}|{Words} {Words} {Words} {words} {Words} {Words} {words}`,
    titles: { ...locale.titles, receipt: `${locale.titles.receipt}|${locale.titles.invoice}` },
  };
}

function addressOf(voice: Voice, { address }: Party): string[] {
  const { random, locale } = voice;
  const parts = address.map((line) => line.replace(/,$/, ''));
  if (random.chance(0.15))
    parts[0] = say(voice, '{Words}|{Words} {words}|{house} {Words}|{Words} {house}|{house}, {Words} {Words}|{street}');
  if (random.chance(0.12))
    parts.splice(
      1,
      Infinity,
      ...say(voice, '{city}|{city};{zip}|{city}, {Words}|{Words} {zip}|{zip} {Words}').split(';'),
    );
  for (const rate of [0.2, 0.06]) {
    if (random.chance(rate)) parts.splice(-1, 0, say(voice, locale.asides.districts));
    if (random.chance(rate)) parts.splice(random.int(0, 1), 0, say(voice, locale.asides.premises));
  }
  const countries = locale.region.countryName;
  const hasCountry = countries.includes(parts.at(-1) ?? '');
  if (!hasCountry && random.chance(0.12)) parts.push(say(voice, '{Words}|{city}'));
  if (!hasCountry && random.chance(0.15))
    parts.push(random.phrase(`${countries}|${countries}|${locale.region.country}`));
  const [breaks, joint] = [random.pick([1, 1, 1, 0.6, 0.4, 0]), random.pick([', ', ', ', ', ', ' ', ' - ', ','])];
  const end = random.chance(0.12) ? ',\n' : '\n';
  return parts.reduce((text, part) => text + (random.chance(breaks) ? end : joint) + part).split('\n');
}

function irregularParty(home: Voice, usual: Party, foreignRate: number): Party {
  const { random } = home;
  const voice = random.chance(foreignRate) ? { ...home, locale: random.pick(USUAL_LOCALES) } : home;
  const party = voice === home ? usual : makeParty(voice);
  const { locale } = voice;
  const isPerson = party.name === party.contact;
  const keeps = (isPerson && random.chance(0.8)) || random.chance(0.3);
  const brand = keeps ? party.brand : capitalised(say(voice, random.pick([NAME_SHAPES, locale.asides.names])));
  const joint = isPerson || random.chance(0.4) ? undefined : random.pick([' ', ' ', ' ', ', ']);
  const name = joint ? withLegalForm(brand, random.phrase(locale.region.legalForms), joint) : brand;
  const domain =
    brand
      .toLowerCase()
      .normalize('NFD')
      .split(' ')
      .slice(0, 2)
      .join('')
      .replace(/[^a-z]/g, '') || 'mail';
  const host = `${domain}.${random.pick([locale.region.domain, 'com'])}`;
  const capitals = random.weighted({ none: 7, name: 2, all: 1.5 });
  return {
    ...party,
    brand,
    name: capitals === 'none' ? name : upper(name, locale),
    address: addressOf(voice, party).map((line) => (capitals === 'all' ? upper(line, locale) : line)),
    email: party.email.replace(/@.*/, `@${random.chance(0.7) ? host : 'example.org'}`),
    phone: random.chance(0.2)
      ? random.pattern(random.phrase('!##-####|!#########|+!# !## ### ###|(!##) ###-####'))
      : party.phone,
    website: random.pick(['www.', 'https://', '']) + host,
  };
}

/** A party as a template shows it before anyone fills it in: with words for what belongs there. */
function unfilled({ random, locale }: Voice, party: Party, role: 'seller' | 'buyer'): Party {
  const { captions, asides } = locale;
  const [who, name] = [
    random.pick(
      variants(captions[role])
        .filter((word) => !word.includes(' '))
        .concat(variants(captions.name)),
    ),
    random.phrase(captions.name),
  ];
  const words = random.pick([[who], [who, name], [name, who]]).join(' ');
  const places = random.shuffle(variants(asides.places)).slice(0, random.int(1, 3));
  const address = [random.phrase(captions.address), places.join(random.pick([', ', ' ']))];
  return { ...party, name: words, brand: words, ...(random.chance(0.4) && { address }) };
}

/** Names with no legal form, addresses of any length and country, and numbers of any shape. */
export function irregularSupplier(voice: Voice, usual: Supplier): Supplier {
  const { random } = voice;
  const [seller, buyer] = [irregularParty(voice, usual.seller, 0.04), irregularParty(voice, usual.buyer, 0.12)];
  return {
    ...usual,
    seller: random.chance(0.015) ? unfilled(voice, seller, 'seller') : seller,
    buyer: random.chance(0.035) ? unfilled(voice, buyer, 'buyer') : buyer,
    numberShape: random.chance(0.3) ? random.phrase(NUMBER_SHAPES) : usual.numberShape,
    customerNumber: random.chance(0.3)
      ? random.pattern(random.phrase('!#|!##|???!##|!###-####-##|!###########|?!###?'))
      : usual.customerNumber,
  };
}

/** Looser and tighter spacing than a careful designer would choose, and fewer headings. */
export function irregularLayout(random: Random): Partial<Layout> {
  return {
    ...(random.chance(0.3) && { leading: random.between(1.02, 2) }),
    ...(random.chance(0.3) && { spacing: random.magnitude(0.3, 5) }),
    ...(random.chance(0.2) && { margin: random.int(20, 90) }),
    ...(random.chance(0.15) && { buyerHeading: false, sellerHeading: false }),
    ...(random.chance(0.15) && { details: 0.8 }),
  };
}
