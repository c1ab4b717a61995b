import { message, type Message } from '../messages/message';
import { hasVeto, type Grounds, type Veto } from '../model/basis';
import type { Candidate } from '../model/candidate';
import type { Clue } from '../model/evidence';
import type { AnyField } from '../model/fields';
import { keptElsewhere } from './score';
import type { Scored } from './scored';
import { LEAST, NETWORK, RIVALRY } from './weights';

// What speaks against a candidate: in its own evidence, and beside its rivals.

/** Sellers print their own in a box of references, which often stands below the buyer's address. */
const WAYS_TO_REACH: AnyField[] = ['buyer.contact', 'buyer.email', 'buyer.phone'];

/** The fields on which the network has learned from enough kinds of page to object with no rival to offer. */
const DOUBTABLE: AnyField[] = [
  'invoiceNumber',
  'orderNumber',
  'customerNumber',
  'issueDate',
  'dueDate',
  'seller.name',
  'buyer.name',
  'seller.vatId',
  'buyer.vatId',
];

type Found = Veto | false | undefined;
const found = (vetoes: Found[]): Veto[] => vetoes.filter((veto) => veto !== false && veto !== undefined);

function ofInference({ text, evidence: { inferred, clue } }: Candidate, origin: Message): Found[] {
  if (inferred?.kind === 'worked-out')
    return [
      { name: 'worked-out' },
      inferred.unconfirmed && { name: 'unconfirmed-term', reason: message('veto.unconfirmedTerm', { origin }) },
    ];
  const reason = (): Message =>
    clue.kind === 'account' ? message('veto.accountDigitChanged', { text }) : message('veto.digitChanged');
  return [
    inferred && { name: 'inferred' },
    inferred?.kind === 'repair' && inferred.digitChanged && { name: 'digit-changed', reason: reason() },
  ];
}

function ofKnowledge(clue: Clue, origin: Message): Found[] {
  if (clue.kind === 'company')
    return [
      clue.stands === 'seller' && { name: 'company-as-seller', reason: message('veto.companyAsSeller', { origin }) },
    ];
  if (clue.kind !== 'lesson') return [];
  const { found: where, trusted, flaw, was } = clue;
  return [
    where === 'unprinted' &&
      !trusted && { name: 'supplier-unsure', reason: message('veto.supplierUnsure', { origin }) },
    flaw && { name: 'lesson-fits-poorly', reason: message(`veto.${flaw}`, { origin }) },
    was !== undefined && { name: 'particular-changed', reason: message('veto.particularChanged', { origin, was }) },
  ];
}

export function ownVetoes(field: AnyField, candidate: Candidate, origin: Message, { characters }: Grounds): Veto[] {
  const { clue, dateOrder, readings, owner, story, currencyDoubt } = candidate.evidence;
  return found([
    ...ofInference(candidate, origin),
    ...ofKnowledge(clue, origin),
    story &&
      (keptElsewhere(field, candidate.evidence) ?? 1) < LEAST.keptElsewhere && {
        name: 'other-story',
        reason: message('veto.otherStory', { origin, story: message(`story.${story}`) }),
      },
    dateOrder?.by === 'nothing' && {
      name: 'date-order-unknown',
      reason: message('veto.dateOrder', { text: candidate.text }),
    },
    currencyDoubt && {
      name: 'currency-unsure',
      reason: message(`veto.currency.${currencyDoubt}`, { text: candidate.text, currency: candidate.value }),
    },
    readings &&
      characters !== 'check-digits' && {
        name: 'readers-differ',
        reason: message('veto.readersDiffer', { first: readings[0], second: readings[1] }),
        readings,
      },
    owner?.tie === 'near' &&
      WAYS_TO_REACH.includes(field) && { name: 'below-buyer', reason: message('veto.belowBuyer') },
  ]);
}

export const isDenied = ({ evidence: { support = 1 } }: Candidate): boolean => support < NETWORK.denied;
export const isBacked = ({ evidence: { support = 0 } }: Candidate): boolean => support >= NETWORK.firm;

/** What keeps the winner among a field's candidates from being certain. `rival` could really be the value instead. */
export function winnersVetoes(best: Scored, others: Scored[], rival?: Scored): Veto[] {
  const { origin, grounds, score, evidence } = best;
  const shown = ({ text, value }: Candidate): string => text || value;
  const preferred = isDenied(best)
    ? others.find((other) => isBacked(other) && !hasVeto(other, 'other-story'))
    : undefined;
  const isClose = rival && rival.score > score - RIVALRY.close;
  return found([
    isClose && { name: 'close-rival', reason: message('veto.rival', { origin, rival: shown(rival) }) },
    rival &&
      !isClose &&
      (rival.grounds.role !== undefined || rival.score >= RIVALRY.serious * score) && { name: 'rival' },
    !grounds.characters &&
      evidence.legibility < LEAST.legible && { name: 'illegible', reason: message('veto.illegible', { origin }) },
    score < LEAST.founded && { name: 'unfounded', reason: message('veto.unfounded', { origin }) },
    // The network never verifies, but a value that it does not know for its field is not verified by its caption alone.
    (evidence.support ?? 1) < NETWORK.doubted && DOUBTABLE.includes(best.field) && { name: 'network-doubts' },
    preferred && {
      name: grounds.role ? 'network-dissents' : 'network-denies',
      reason: message('veto.network', { origin, rival: shown(preferred) }),
    },
  ]);
}
