import type { Document } from '../annotate/document';
import { candidateAt, textOf } from '../annotate/span';
import { blankLegalForm } from '../locale/legal-forms';
import type { Advice, FieldCandidate, Proposal } from '../model/candidate';
import type { Fields, Value } from '../model/invoice';
import type { Company, Named } from '../model/knowledge';
import { blocks } from '../propose/blocks';
import { nameText } from '../propose/blocks/name';
import type { Party } from '../propose/blocks/parties';
import { findPrinted, isAlike, keyOf } from './printed';

/** A party that is cast with this score has a heading, or several cues. */
const CLEAR = 0.9;

const gist = (name: string): string => keyOf(blankLegalForm(name));

/** A name is the party's with or without its legal form, but not with another. */
export function isNameOf(party: Named, name: string, tolerant: boolean): boolean {
  const [ours, theirs] = [keyOf(party.name), keyOf(name)];
  return (
    theirs !== '' &&
    [
      [ours, theirs],
      [gist(party.name), theirs],
      [ours, gist(name)],
    ].some(([a = '', b = '']) => isAlike(a, b, tolerant))
  );
}

/** A VAT number is the same with and without its country. */
const bare = (id: string): string => keyOf(id).replace(/^[a-z]{2}(?=\w{8,12}$)/, '');
export const isIdOf = ({ ids }: Named, id = ''): boolean => id !== '' && ids.some((own) => bare(own) === bare(id));

const named = (party: Named, value?: Value): boolean =>
  value !== undefined && isNameOf(party, value.value, value.source === 'ocr');

export const playsRole = (party: Named, fields: Fields, role: 'seller' | 'buyer'): boolean =>
  named(party, fields[`${role}.name`]) ||
  isIdOf(party, fields[`${role}.vatId`]?.value) ||
  isIdOf(party, fields[`${role}.companyId`]?.value);

export interface Settlement {
  /** The proposals, with the parties cast again where they were mistaken. */
  proposals: Proposal[];
  advice: Advice[];
  /** The company that issued the invoice itself. */
  issuer?: Company;
}

/** Whether the seller, as read, is the company indeed: headings say so, or it is paid, or it is known to issue invoices. */
function hasIssued(company: Company, fields: Fields, proposals: Proposal[]): boolean {
  if (!named(company, fields['seller.name'])) return false;
  const isHeaded = proposals
    .flatMap((proposal) => proposal.fields ?? [])
    .some(({ field, value, evidence, score }) => {
      const isOwn = isNameOf(company, value, true);
      return evidence.startsWith('Under') && score >= CLEAR * CLEAR && field === (isOwn ? 'seller.name' : 'buyer.name');
    });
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
  const isBuyer = ({ name, pieces }: Party): boolean =>
    isNameOf(
      buyer,
      nameText(name),
      name.some(({ line }) => line.search.tolerant),
    ) ||
    (name.length > 0 && pieces.some((piece) => buyer.ids.some((id) => keyOf(textOf(piece)).includes(keyOf(id)))));
  const read = fields['buyer.name'];
  const wasSeller = named(buyer, fields['seller.name']);
  // A heading that names another buyer stands: the company may only take the delivery, or keep that buyer's books.
  const isAnothers = !wasSeller && read !== undefined && !named(buyer, read) && (read.own?.cues.score ?? 0) >= CLEAR;
  const recast = isAnothers || (named(buyer, read) && !wasSeller) ? undefined : blocks(document, isBuyer);
  const isParty = ({ field }: FieldCandidate): boolean => /^(seller|buyer)\./.test(field);
  const cast = recast
    ? [
        ...proposals.map((one) => ({
          ...one,
          blockTypes: undefined,
          fields: one.fields?.filter((other) => !isParty(other)),
        })),
        { ...recast, fields: recast.fields?.filter(isParty) },
      ]
    : proposals;
  const all = cast
    .flatMap((proposal) => proposal.fields ?? [])
    .filter(isOwn)
    .sort((a, b) => b.score - a.score);
  const evidence = `${buyer.name} is your company`;
  // An invoice that looked for all the world like the company's own may be just that.
  const doubt =
    wasSeller && read && (fields['seller.name']?.own?.cues.score ?? 0) >= CLEAR
      ? `${evidence}, but it stands where a seller does. If it issued this invoice, say so in the settings`
      : undefined;
  const printed = findPrinted(document.lines, buyer.name).map((spans) =>
    candidateAt(spans, buyer.name, { score: 1, evidence }),
  );
  const advice = (['name', 'vatId', 'companyId'] as const).flatMap((detail): Advice[] => {
    const own = all.filter(({ field }) => field === `buyer.${detail}` || field === `seller.${detail}`);
    const [found] = detail === 'name' ? [...own.filter(({ field }) => field === 'buyer.name'), ...printed] : own;
    if (!found || isAnothers) return [];
    const sureRole =
      !wasSeller &&
      (detail === 'name' ? named(buyer, read) && keyOf(found.value) === keyOf(buyer.name) : found.sureRole);
    return [
      {
        field: `buyer.${detail}`,
        overrules: 'value',
        candidates: [{ ...found, score: 1, support: undefined, evidence, sureRole, doubt: doubt ?? found.doubt }],
      },
    ];
  });
  const isNotSellers = (one: FieldCandidate): boolean =>
    (one.field.startsWith('seller.') || one.field === 'iban') && isOwn(one);
  return {
    proposals: cast.map((one) => ({ ...one, fields: one.fields?.filter((other) => !isNotSellers(other)) })),
    advice,
    issuer,
  };
}
