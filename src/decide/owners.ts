import {
  withEvidence,
  type DetailCandidate,
  type FieldCandidate,
  type PartyPrint,
  type Parties,
} from '../model/candidate';
import type { Ownership, RoleFacts } from '../model/evidence';
import { FIELDS, type FieldName } from '../model/fields';
import { roleScore } from './score';
import { LEAST } from './weights';

type Owner = RoleFacts & { print: PartyPrint };

function ownerOf({ inside, under }: DetailCandidate, owners: Owner[]): { owner?: Owner; tie: Ownership['tie'] } {
  const holder = owners.find(({ print }) => inside.includes(print));
  if (holder) return { owner: holder, tie: 'inside' };
  const gapTo = ({ print }: Owner): number => under.get(print) ?? Infinity;
  const [nearest] = owners.filter(({ print }) => under.has(print)).sort((a, b) => gapTo(a) - gapTo(b));
  return nearest ? { owner: nearest, tie: 'near' } : { tie: 'loose' };
}

/** Tax numbers, e-mail addresses and the like, each given to the party that it stands with. A loose one is the issuer's. */
export function withOwners({ details, issuer }: Parties, owners: Owner[]): FieldCandidate[] {
  const vatIds = details.filter(({ key }) => key === 'vatId');
  const isBuyerSure = owners.some(({ role, exclusive }) => role === 'buyer' && exclusive);
  // With the buyer under its heading, and no third party near the seller's cues, the other block can only be the seller's.
  const isSure = ({ role, exclusive, pick }: Owner): boolean =>
    exclusive || (role === 'seller' && isBuyerSure && roleScore(pick) >= LEAST.unrivalledParty);
  // Where the buyer plainly has a VAT number of its own, the one other is the seller's.
  const areAccountedFor =
    isBuyerSure &&
    vatIds.some((id) => id.buyers || ownerOf(id, owners).owner?.role === 'buyer') &&
    new Set(vatIds.map(({ value }) => value)).size === 2;
  return details.flatMap((detail, order) => {
    const { key, buyers, inside, under, ...candidate } = detail;
    const { clue } = candidate.evidence;
    const placed = ownerOf(detail, owners);
    // Only a seller says that it is in a VAT group, unless that stands in the buyer's own block.
    const isGroups = clue.kind === 'caption' && clue.ofGroup && placed.tie !== 'inside';
    // "Your VAT number" is the addressee's, and the buyer's invoice is addressed to the seller.
    const isBuyers = buyers && !(issuer === 'buyer' && placed.owner?.role === 'seller');
    const { owner, tie } = isBuyers || isGroups ? { tie: 'caption' as const } : placed;
    const role = isBuyers || (owner ? owner.role !== 'seller' : issuer === 'buyer') ? 'buyer' : 'seller';
    // A platform prints its own numbers in its own block.
    if (issuer === 'platform' && tie === 'loose' && owners.some((one) => one.role === 'seller' && one.heading))
      return [];
    const isSellersVatId = key === 'vatId' && role === 'seller';
    const exclusive =
      isBuyers || (isSellersVatId && areAccountedFor) || (tie === 'inside' && owner?.role === role && isSure(owner));
    const owned = (field: string, facts: Omit<Ownership, 'beside'>): FieldCandidate[] =>
      field in FIELDS
        ? [withEvidence({ ...candidate, field: field as FieldName }, { owner: { ...facts, beside: owner && role } })]
        : [];
    return [
      ...owned(`${role}.${key}`, { tie, exclusive, order }),
      // A tax number that the seller's own one displaces is the buyer's.
      ...(isSellersVatId && tie !== 'inside' && !issuer && !isGroups
        ? owned('buyer.vatId', { tie: 'leftOver', exclusive: false, order: 0 })
        : []),
    ];
  });
}
