import { figure, message, type Message } from '../messages/message';
import type { Candidate } from '../model/candidate';
import type { AmountLabel, CaptionLink, Evidence, RoleFacts } from '../model/evidence';
import type { AnyField } from '../model/fields';
import { added, equation, times } from '../model/sums-in-words';
import { labelFor } from './score';
import { WEIGHTS } from './weights';

// Why a candidate was put forward, as a message.

/** A reason names this many of a party's cues. */
const MOST_CUES = 2;

const captioned = ({ text, side }: Pick<CaptionLink | AmountLabel, 'text' | 'side'>): Message =>
  message(['line', 'right', 'beside'].includes(side) ? 'origin.beside' : 'origin.under', { caption: text });

function ofRole({ role, heading, cues }: RoleFacts): Message {
  if (heading !== undefined) return message('origin.under', { caption: heading });
  const [first, second] = cues
    .filter((cue) => WEIGHTS.party.cues[cue] > 0 === (role === 'seller'))
    .slice(0, MOST_CUES)
    .map((cue) => message(`cue.${cue}`));
  if (!first) return message('origin.otherParty', { role });
  return second ? message('origin.twoCues', { role, first, second }) : message('origin.oneCue', { role, first });
}

function ofClue(field: AnyField, { clue, role }: Evidence): Message {
  switch (clue.kind) {
    case 'caption':
      return captioned(clue.caption);
    case 'amount': {
      const label = labelFor(field, clue)?.label;
      return label ? captioned(label) : message('origin.bareAmount');
    }
    case 'title':
      return message('origin.title', { title: clue.title.text });
    case 'untitled':
      return message(clue.tillRoll ? 'origin.tillRoll' : 'origin.untitled');
    case 'form':
      return message(`origin.form.${clue.form}`);
    case 'account':
      return clue.caption ? captioned(clue.caption) : message('origin.form.iban');
    case 'situation':
      return clue.caption ? captioned(clue.caption) : message(`origin.situation.${clue.situation}`);
    case 'after-iban':
    case 'country':
    case 'deadline':
    case 'network':
      return message(`origin.${clue.kind}`);
    case 'offer':
      return message('origin.offer', { wording: clue.wording });
    case 'mentions':
      return message('origin.mentions', { sign: clue.sign });
    case 'loose-date':
      return message(`origin.date.${clue.stands === 'alone' || clue.stands === 'inText' ? 'bare' : clue.stands}`);
    case 'party':
      return role ? ofRole(role) : message('origin.party');
    case 'row':
      return message(clue.table === 'network' ? 'origin.network' : `origin.row.${clue.table}`);
    case 'tax-row':
      return message(`origin.tax.${clue.in}`);
    case 'statement':
      return message('origin.statement', { format: message(`statement.${clue.format}`) });
    case 'rule':
      return clue.caption ? message('origin.rule', { origin: captioned(clue.caption) }) : message('origin.pattern');
    case 'lesson':
      return message(`origin.lesson.${clue.found}`);
    case 'company':
      return message('origin.company', { name: clue.name });
  }
}

function inferring(origin: Message, { value, text, evidence: { inferred, clue } }: Candidate): Message {
  switch (inferred?.kind) {
    case 'second-reader':
      return message('origin.secondReader', { origin });
    case 'converted':
    case 'difference':
      return message(`origin.inferred.${inferred.kind}`);
    case 'repair':
      return message(clue.kind === 'account' ? 'origin.repairedAccount' : 'origin.repaired', { origin });
    case 'days-after-issue':
      return message('origin.daysAfterIssue', { origin, days: inferred.days });
    case 'sum-of-parts':
      return message('origin.parts', { sum: equation(added(inferred.parts), value) });
    case 'worked-out': {
      const [a, b] = inferred.terms;
      const terms = inferred.by === 'product' ? times(a, b) : message('sum.dividedBy', { a: figure(a), b: figure(b) });
      const sum = equation(terms, value);
      return text ? message('origin.misread', { text, sum }) : message('origin.illegible', { sum });
    }
    default:
      return origin;
  }
}

export function originOf(field: AnyField, candidate: Candidate): Message {
  const origin = inferring(ofClue(field, candidate.evidence), candidate);
  const role = candidate.evidence.owner?.beside;
  return role ? message('origin.withParty', { origin, role }) : origin;
}
