import { daysAfter } from '../locale/dates';
import { message } from '../messages/message';
import { holdsMiddle } from '../model/box';
import { withEvidence, type Candidate, type Proposal } from '../model/candidate';
import type { Fields } from '../model/invoice';
import { assess } from './assess';
import { withVeto } from './scored';
import { toValue } from './value';

/** The proposals without what takes an offered discount, its reduced total or its last day for the invoice's own. */
export function withoutOffered(proposals: Proposal[]): Proposal[] {
  const offered = proposals.flatMap(({ onOffer = [] }) => onOffer);
  if (offered.length === 0) return proposals;
  const isFree = (candidate?: Candidate): boolean =>
    !candidate?.box ||
    candidate.evidence.advised === true ||
    candidate.evidence.clue.kind === 'offer' ||
    !offered.some(
      ({ page, box }) => page === candidate.page && box && candidate.box && holdsMiddle(box, candidate.box),
    );
  return proposals.map((proposal) => ({
    ...proposal,
    fields: proposal.fields?.filter((one) => one.field === 'paymentTerms' || one.field === 'currency' || isFree(one)),
    lineSets: proposal.lineSets?.map((lines) => lines.filter(({ amount }) => isFree(amount))),
    spareLines: proposal.spareLines?.filter(({ amount }) => isFree(amount)),
    taxes: proposal.taxes?.filter(({ amount }) => isFree(amount)),
  }));
}

/** The fields with a discount's last day, where only its count of days is printed. It is no surer than the issue date. */
export function withDiscountDate(fields: Fields, proposals: Proposal[]): Fields {
  const [days] = proposals.flatMap(({ discountDays }) => discountDays ?? []);
  const { issueDate, earlyDiscountDate } = fields;
  const value = days && issueDate?.value && daysAfter(issueDate.value, Number(days.value));
  if (earlyDiscountDate || !value) return fields;
  const inferred = { kind: 'days-after-issue', days: Number(days.value) } as const;
  const [date] = assess('earlyDiscountDate', withEvidence({ ...days, value }, { inferred }));
  if (!date) return fields;
  const reason = message('veto.issueDateInDoubt', { origin: date.origin });
  return {
    ...fields,
    earlyDiscountDate: toValue(withVeto(date, issueDate.status === 'check' && { name: 'unconfirmed-term', reason })),
  };
}
