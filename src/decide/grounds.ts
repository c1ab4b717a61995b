import type { Grounds } from '../model/basis';
import { isExclusive, type Evidence } from '../model/evidence';
import type { AnyField } from '../model/fields';
import { captionScore, keptElsewhere, labelScore, mentionsWeight, titleScore } from './score';
import { LEAST, WEIGHTS } from './weights';

// What in a candidate's own evidence makes its characters certain, and its role.

export function charactersGround({ checkDigits, legibility, read }: Evidence): Grounds['characters'] {
  const isChecked = checkDigits === 'hold' || (checkDigits === 'one-holds' && legibility >= LEAST.wellRead);
  return isChecked ? 'check-digits' : read;
}

function clueGround(field: AnyField, { clue, role }: Evidence): Grounds['role'] | false {
  switch (clue.kind) {
    case 'caption': {
      // In the head of the first page, a bare "Date" right by its value can only be the invoice's own.
      const isOwnDate = field === 'issueDate' && clue.inHead && captionScore(clue.caption) >= LEAST.ownDate;
      return isExclusive(clue.caption) || isOwnDate ? 'caption' : clue.borneOut === 'title' && 'title';
    }
    case 'amount':
      return clue.labels.some((label) => label.field === field && labelScore(label, clue) === 1) && 'caption';
    case 'title':
      return !clue.tillRoll && !clue.disputed && titleScore(clue.title) >= LEAST.certainTitle && 'title';
    case 'form':
      return (clue.form === 'email' || clue.form === 'website') && 'form';
    case 'mentions': {
      const weight = mentionsWeight(clue.own);
      return weight === mentionsWeight(clue.all) && weight >= WEIGHTS.currency.mention.amount && 'only-currency';
    }
    case 'situation':
      return clue.situation === 'cited' && clue.caption && isExclusive(clue.caption) && 'caption';
    case 'party':
      return role?.exclusive && 'heading';
    case 'rule':
      return clue.caption?.whole && 'rule';
    case 'lesson':
      return clue.trusted && clue.found !== 'unprinted' && 'lesson';
    case 'company':
      return clue.stands === 'buyer' && 'company';
    default:
      return false;
  }
}

export function roleGround(field: AnyField, evidence: Evidence): Grounds['role'] {
  const { clue, checkDigits, openEnded, sharedSign, owner } = evidence;
  if (keptElsewhere(field, evidence) !== undefined) return undefined;
  // Nothing else on an invoice has the check digits of an IBAN or of a structured reference.
  if (checkDigits === 'hold' && (clue.kind === 'account' || clue.kind === 'caption')) return 'check-digits';
  return (!openEnded && !sharedSign && owner?.exclusive !== false && clueGround(field, evidence)) || undefined;
}
