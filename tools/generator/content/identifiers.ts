import { composeIBAN, isValidIBAN } from 'ibantools';
import { stdnum } from 'stdnum';
import type { Country, Region } from '../languages/language';
import type { Random } from '../random';

/** Far more draws than the rarest check (two digits and a structure) needs. */
const MAX_DRAWS = 20_000;

/** Draws from a pattern until a check passes, so the check digits are those of an independent library. */
export function drawValid(random: Random, pattern: string, isValid: (value: string) => boolean): string {
  for (let draw = 0; draw < MAX_DRAWS; draw++) {
    const value = random.pattern(pattern);
    if (isValid(value)) return value;
  }
  throw new Error(`No valid identifier has the pattern ${pattern}.`);
}

export function standard(random: Random, country: string, kind: string, pattern: string): string {
  const validator = stdnum[country]?.[kind];
  if (!validator) throw new Error(`stdnum cannot check ${country}.${kind}.`);
  return drawValid(random, pattern, (value) => validator.validate(value).isValid);
}

/** Writes the characters of `value` into the `x` places of `mask`. */
export function spaced(value: string, mask: string): string {
  let next = 0;
  return mask.replace(/x/g, () => value.charAt(next++));
}

const mod97 = (digits: string) => Number(BigInt(digits) % 97n);
const twoDigits = (value: number) => String(value).padStart(2, '0');
export const weightedSum = (digits: string, weights: number[]) =>
  weights.reduce((sum, weight, place) => sum + weight * Number(digits[place]), 0);

/** Ends in the check digit of a Czech or Slovak company number. */
const withIcoDigit = (body: string) => body + String((11 - (weightedSum(body, [8, 7, 6, 5, 4, 3, 2]) % 11)) % 10);

function gstin(random: Random): string {
  const alphabet = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  const body = random.pattern(`${random.int(10, 33)}???C?!###?1Z`);
  const sum = [...body].reduce((total, character, place) => {
    const product = alphabet.indexOf(character) * (1 + (place % 2));
    return total + Math.floor(product / 36) + (product % 36);
  }, 0);
  return body + alphabet.charAt((36 - (sum % 36)) % 36);
}

export interface CompanyIds {
  vatId: string;
  companyId?: string;
  activityCode?: string;
}

const COMPANY_IDS: Record<Country, (random: Random) => CompanyIds> = {
  GB: (r) => {
    const isValid = (value: string) => weightedSum(value, [8, 7, 6, 5, 4, 3, 2, 10, 1]) % 97 === 0;
    const mask = r.pick(['GBxxxxxxxxx', 'GB xxx xxxx xx', 'xxx xxxx xx']);
    return { vatId: spaced(drawValid(r, '!########', isValid), mask), companyId: r.pattern('0!######') };
  },
  US: (r) => ({ vatId: standard(r, 'US', 'ein', '!#-#######') }),
  IN: (r) => ({ vatId: gstin(r), companyId: r.pattern('U!####MH20##PTC######') }),
  AU: (r) => ({ vatId: standard(r, 'AU', 'abn', '!# ### ### ###') }),
  MY: (r) => ({ vatId: r.pattern('00##########'), companyId: r.pattern('!#####-?') }),
  SG: (r) => ({ vatId: r.pattern('M2-#######-#'), companyId: standard(r, 'SG', 'uen', '201######?') }),
  IE: (r) => ({ vatId: `IE${standard(r, 'IE', 'vat', '!######?')}`, companyId: r.pattern('!#####') }),
  FR: (r) => {
    const siren = standard(r, 'FR', 'siren', '!########');
    const siret = standard(r, 'FR', 'siret', `${siren}000##`);
    const vatId = `FR${twoDigits((12 + 3 * mod97(siren)) % 97)}${siren}`;
    return {
      vatId: r.chance(0.5) ? vatId : spaced(vatId, 'xx xx xxx xxx xxx'),
      companyId: r.chance(0.4) ? siret : spaced(siret, 'xxx xxx xxx xxxxx'),
      activityCode: r.pattern('!###') + r.pick(['Z', 'A', 'B']),
    };
  },
  BE: (r) => {
    const body = r.pattern(`0${r.int(4, 8)}######`);
    return { vatId: spaced(body + twoDigits(97 - mod97(body)), r.pick(['BExxxxxxxxxx', 'BE xxxx.xxx.xxx'])) };
  },
  CH: (r) => ({ vatId: standard(r, 'CH', 'uid', 'CHE-!##.###.###') }),
  TN: (r) => ({ vatId: r.pattern(r.pick(['!######?/A/M/000', '!######?AM000'])), companyId: r.pattern('B!#####20##') }),
  DE: (r) => ({
    vatId: spaced(standard(r, 'DE', 'vat', '!########'), r.pick(['DExxxxxxxxx', 'DExxxxxxxxx', 'DE xxx xxx xxx'])),
    companyId: r.pattern('HRB !####'),
  }),
  AT: (r) => ({
    vatId: `AT${standard(r, 'AT', 'uid', 'U!#######')}`,
    companyId: standard(r, 'AT', 'businessid', 'FN !#####a'),
  }),
  CZ: (r) => {
    const ico = withIcoDigit(r.pattern(`${r.int(1, 7)}######`));
    return { vatId: `CZ${ico}`, companyId: ico };
  },
  SK: (r) => {
    const companyId = withIcoDigit(r.pattern('3######'));
    return { vatId: `SK${drawValid(r, '202#######', (value) => Number(value) % 11 === 0)}`, companyId };
  },
  TR: (r) => {
    if (r.chance(0.15)) return { vatId: standard(r, 'TR', 'tckimlik', '!##########') };
    const vatId = standard(r, 'TR', 'vkn', '!#########');
    return { vatId, companyId: r.pattern(`0${vatId}000!#`) };
  },
  ES: (r) => ({ vatId: r.pick(['', '', 'ES']) + standard(r, 'ES', 'cif', 'B!#######') }),
  IT: (r) => ({
    vatId: r.pick(['', 'IT']) + standard(r, 'IT', 'iva', '0!#####0!##'),
    companyId: r.pattern('MI-!######'),
  }),
  NL: (r) => {
    const isValid = (value: string) => weightedSum(value, [9, 8, 7, 6, 5, 4, 3, 2, -1]) % 11 === 0;
    return { vatId: `NL${drawValid(r, '8########', isValid)}B01`, companyId: r.pattern('!#######') };
  },
  PL: (r) => ({
    vatId: spaced(standard(r, 'PL', 'nip', '!!!#######'), r.pick(['xxxxxxxxxx', 'xxx-xxx-xx-xx', 'PLxxxxxxxxxx'])),
    companyId: standard(r, 'PL', 'regon', '!########'),
  }),
};

export function companyIds(random: Random, { country, identifiers = COMPANY_IDS[country] }: Region): CompanyIds {
  if (!identifiers) throw new Error(`${country} has no identifiers.`);
  return identifiers(random);
}

/** Ends in the two digits that make the whole a multiple of 97, as French and Tunisian account numbers do. */
const withRibKey = (body: string) => body + twoDigits(97 - mod97(`${body}00`));
const elevenProof = (random: Random, pattern: string, weights: number[]) =>
  drawValid(random, pattern, (value) => weightedSum(value, weights) % 11 === 0);
const czechAccount = (random: Random) => elevenProof(random, '!#########', [6, 3, 7, 9, 10, 5, 8, 4, 2, 1]);

function spanishAccount(random: Random): string {
  const key = (digits: string) => {
    const rest = 11 - (weightedSum(digits, [1, 2, 4, 8, 5, 10, 9, 7, 3, 6]) % 11);
    return rest === 11 ? 0 : rest === 10 ? 1 : rest;
  };
  const [branch, account] = [random.pattern('!#######'), random.pattern('##########')];
  return `${branch}${key(`00${branch}`)}${key(account)}${account}`;
}

function italianAccount(random: Random): string {
  const oddPlaces = [1, 0, 5, 7, 9, 13, 15, 17, 19, 21];
  const body = random.pattern('0!########0000########');
  const sum = [...body].reduce(
    (total, digit, place) => total + (place % 2 ? Number(digit) : (oddPlaces[Number(digit)] ?? 0)),
    0,
  );
  return String.fromCharCode(65 + (sum % 26)) + body;
}

/** National account numbers, with their own check digits where they have some. */
const ACCOUNTS: Partial<Record<Country, (random: Random) => string>> = {
  GB: (r) => r.pattern('????!#############'),
  IE: (r) => r.pattern('????9#############'),
  FR: (r) => withRibKey(r.pattern('!#########000########')),
  TN: (r) => withRibKey(r.pattern('0!################')),
  BE: (r) => {
    const body = r.pattern('!#########');
    return body + twoDigits(mod97(body) || 97);
  },
  CH: (r) => r.pattern('00!##############'),
  DE: (r) => r.pattern('!##!0###00########'),
  AT: (r) => r.pattern('!####000########'),
  CZ: (r) => `${r.pick(['0100', '0300', '0800', '2010', '5500'])}000000${czechAccount(r)}`,
  SK: (r) => `${r.pick(['0200', '0900', '1100'])}000000${czechAccount(r)}`,
  TR: (r) => r.pattern('000!#0000#############'),
  ES: spanishAccount,
  IT: italianAccount,
  NL: (r) => r.pattern('????') + elevenProof(r, '0!########', [10, 9, 8, 7, 6, 5, 4, 3, 2, 1]),
  PL: (r) =>
    drawValid(r, '1#######', (value) => weightedSum(value, [3, 9, 7, 1, 3, 9, 7, 1]) % 10 === 0) +
    r.pattern('0000############'),
};

export interface BankAccount {
  iban?: string;
  bic: string;
  accountNumber?: string;
}

export function bankAccount(random: Random, region: Region): BankAccount {
  const { country } = region;
  const bic = random.pattern(`????${country}?${random.pick(['?', '2'])}${random.pick(['', 'XXX', '###'])}`);
  const isValid = (bban: string) => isValidIBAN(composeIBAN({ countryCode: country, bban }) ?? '');
  const bban = region.bban ? drawValid(random, random.phrase(region.bban), isValid) : ACCOUNTS[country]?.(random);
  const domestic = region.account && spaced(bban ?? '', random.pattern(random.phrase(region.account)));
  if (!bban)
    return {
      bic,
      accountNumber: domestic ?? random.pattern(random.pick(['!#########', '!###########', '!###-####-##'])),
    };
  const compact = composeIBAN({ countryCode: country, bban });
  if (!compact) throw new Error(`${bban} is no account number of ${country}.`);
  const iban = random.chance(0.75) ? compact.replace(/(.{4})(?=.)/g, '$1 ') : compact;
  const national: Partial<Record<Country, string>> = {
    CZ: `${bban.slice(10)}/${bban.slice(0, 4)}`,
    GB: bban.slice(10),
    TN: bban,
  };
  return { iban, bic, accountNumber: domestic ?? national[country] };
}

export function gtin(random: Random): string {
  const body = random.pattern('!###########');
  return body + String((10 - (weightedSum(body, [1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3]) % 10)) % 10);
}

export function paymentReference(random: Random, { country, reference }: Region): string {
  if (reference) return reference(random);
  const body = random.pattern('!#########');
  if (country === 'CZ' || country === 'SK') return body;
  if (country === 'BE') return spaced(body + twoDigits(mod97(body) || 97), '+++xxx/xxxx/xxxxx+++');
  if (country === 'CH') {
    const long = random.pattern('!#00000000################');
    const carries = [0, 9, 4, 6, 8, 2, 7, 1, 3, 5];
    const carry = [...long].reduce((last, digit) => carries[(last + Number(digit)) % 10] ?? 0, 0);
    return spaced(long + String((10 - carry) % 10), 'xx xxxxx xxxxx xxxxx xxxxx xxxxx');
  }
  // ISO 11649: 2715 is "RF" in digits.
  return random.chance(0.5) ? body : spaced(`RF${twoDigits(98 - mod97(`${body}271500`))}${body}`, 'xxxx xxxx xxxx xx');
}

export function uuid(random: Random): string {
  return 'xxxxxxxx-xxxx-4xxx-axxx-xxxxxxxxxxxx'.replace(/x/g, () => random.int(0, 15).toString(16));
}

const NUMBER_SHAPES = `!#####|!###|!#######|000!##|INV-!####|INV!######|{year}-0###|{year}/!##|{year}0####|F{year}-0###|FA{yy}0####
  RE-{year}-!###|R!#####|??-!#####|FV/!##/{year}|!##/{yy}|???/{yy}/0###|?!#-####-##|{yy}-!####|!#########|????####-000!`;

/** The pattern of a supplier's document numbers; `{year}` and `{yy}` stand for the year. */
export function numberShape(random: Random, country: Country): string {
  const shape = country === 'TR' ? '???{year}00000####' : random.phrase(NUMBER_SHAPES);
  return shape.replace(/\?/g, () => random.pattern('?'));
}

export function documentNumber(random: Random, shape: string, year: number): string {
  return random.pattern(shape.replace('{year}', String(year)).replace('{yy}', String(year).slice(2)));
}

export function reference(random: Random): string {
  return random.pattern(random.phrase('!####|!######|??-!####|?!#####|!##-####|45########|??!###/##|00!####|!#.###'));
}

export function articleCode(random: Random): string {
  return random.pattern(random.phrase('!####|???-###|??####|!##.###|?##-??-#|!#######|???!#'));
}
