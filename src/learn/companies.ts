import type { Document } from '../annotate/document';
import { assess } from '../decide/assess';
import { withRoles } from '../decide/roles';
import type { Ranked } from '../decide/scored';
import { isClearParty } from '../decide/value';
import { LEAST } from '../decide/weights';
import type { Advice, FieldCandidate, PartyPrint, Proposal } from '../model/candidate';
import type { Clue } from '../model/evidence';
import { findingOf, type Fields, type Value } from '../model/invoice';
import type { Company, Named } from '../model/knowledge';
import { candidateAt } from '../propose/candidate';
import { isIdOf, isNameOf } from './named';
import { findPrinted, keyOf } from './printed';

const named = (party: Named, value?: Value): boolean =>
  value !== undefined && isNameOf(party, value.value, value.source === 'ocr');

export const playsRole = (party: Named, fields: Fields, role: 'seller' | 'buyer'): boolean =>
  named(party, fields[`${role}.name`]) ||
  isIdOf(party, fields[`${role}.vatId`]?.value) ||
  isIdOf(party, fields[`${role}.companyId`]?.value);

export interface Settlement {
  /** The proposals, with the parties given their roles again where they were mistaken. */
  proposals: Proposal[];
  advice: Advice[];
  /** The company that issued the invoice itself. */
  issuer?: Company;
}

const scoredIn = (proposals: Proposal[], isWanted: (candidate: FieldCandidate) => boolean): Ranked[] =>
  proposals
    .flatMap(({ fields = [] }) => fields.filter(isWanted))
    .flatMap((candidate) => assess(candidate.field, candidate))
    .sort((a, b) => b.score - a.score);

/** Whether the seller, as read, is the company indeed: headings say so, or it is paid, or it is known to issue invoices. */
function hasIssued(company: Company, fields: Fields, proposals: Proposal[]): boolean {
  if (!named(company, fields['seller.name'])) return false;
  const isHeaded = scoredIn(proposals, ({ evidence }) => evidence.role?.heading !== undefined).some(
    ({ field, value, score }) =>
      score >= LEAST.headedParty && field === (isNameOf(company, value, true) ? 'seller.name' : 'buyer.name'),
  );
  return isHeaded || isIdOf(company, fields.iban?.value) || (company.issues && fields['buyer.name'] !== undefined);
}

/** The user's own companies are buyers, unless an invoice shows that one of them issued it. `fields` are read without them. */
export function settleParties(
  document: Document,
  companies: Company[],
  fields: Fields,
  proposals: Proposal[],
): Settlement {
  const isOnPage = ({ name, ids }: Company): boolean =>
    [name, ...ids].some((text) => findPrinted(document.lines, text, text !== name).length > 0);
  const issuer = companies.find((company) => hasIssued(company, fields, proposals));
  const rest = companies.filter((company) => company !== issuer);
  const buyer =
    rest.find((company) => named(company, fields['buyer.name'])) ??
    (issuer
      ? undefined
      : (rest.find((company) => playsRole(company, fields, 'buyer') || playsRole(company, fields, 'seller')) ??
        rest.find(isOnPage)));
  if (!buyer) return { proposals, advice: [], issuer };

  const isOwn = ({ field, value, source }: FieldCandidate): boolean =>
    field.endsWith('.name') ? isNameOf(buyer, value, source === 'ocr') : isIdOf(buyer, value);
  const isBuyer = ({ name, texts }: PartyPrint): boolean =>
    name !== undefined &&
    (isNameOf(buyer, name.value, name.source === 'ocr') ||
      texts.some((text) => buyer.ids.some((id) => keyOf(text).includes(keyOf(id)))));
  const read = fields['buyer.name'];
  const wasSeller = named(buyer, fields['seller.name']);
  // A heading that names another buyer stands: the company may only take the delivery, or keep that buyer's books.
  const isAnothers = !wasSeller && read !== undefined && !named(buyer, read) && isClearParty(read);
  const isParty = ({ field }: FieldCandidate): boolean => /^(seller|buyer)\./.test(field);
  const settledAgain = (proposal: Proposal): Proposal => {
    const others = proposal.fields?.filter((candidate) => !isParty(candidate)) ?? [];
    const again = proposal.parties && withRoles(proposal, isBuyer);
    return { ...proposal, roles: again?.roles, fields: [...others, ...(again?.fields?.filter(isParty) ?? [])] };
  };
  const settled = isAnothers || (named(buyer, read) && !wasSeller) ? proposals : proposals.map(settledAgain);
  const all = scoredIn(settled, isOwn);
  // An invoice that looked for all the world like the company's own may be just that.
  const standsAsSeller = wasSeller && read !== undefined && isClearParty(fields['seller.name']);
  const clueOf = (isCertain: boolean): Clue => ({
    kind: 'company',
    name: buyer.name,
    stands: standsAsSeller ? 'seller' : isCertain && !wasSeller ? 'buyer' : undefined,
  });
  const printed = findPrinted(document.lines, buyer.name).flatMap((spans) =>
    assess('buyer.name', candidateAt(spans, buyer.name, { clue: clueOf(false) })),
  );
  const advice = (['name', 'vatId', 'companyId'] as const).flatMap((detail): Advice[] => {
    const own = all.filter(({ field }) => field === `buyer.${detail}` || field === `seller.${detail}`);
    const [found] = detail === 'name' ? [...own.filter(({ field }) => field === 'buyer.name'), ...printed] : own;
    if (!found || isAnothers) return [];
    const isCertain =
      detail === 'name'
        ? named(buyer, read) && keyOf(found.value) === keyOf(buyer.name)
        : found.grounds.role !== undefined;
    const { legibility, read: how, readings, checkDigits, inferred } = found.evidence;
    const evidence = { clue: clueOf(isCertain), legibility, read: how, readings, checkDigits, inferred };
    return [{ field: `buyer.${detail}`, overrules: 'value', candidates: [{ ...findingOf(found), evidence }] }];
  });
  const isNotSellers = (one: FieldCandidate): boolean =>
    (one.field.startsWith('seller.') || one.field === 'iban') && isOwn(one);
  return {
    proposals: settled.map((one) => ({ ...one, fields: one.fields?.filter((other) => !isNotSellers(other)) })),
    advice,
    issuer,
  };
}
