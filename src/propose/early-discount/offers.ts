import type { Term } from './terms';

/** A discount on condition that the invoice is paid early. */
export interface Offer {
  word: Term;
  rate?: Term;
  days?: Term;
  date?: Term;
  amounts: Term[];
}

const of = (terms: Term[], ...kinds: Term['kind'][]): Term[] => terms.filter(({ kind }) => kinds.includes(kind));
const has = (terms: Term[], ...kinds: Term['kind'][]): boolean => of(terms, ...kinds).length > 0;

function partedAt(terms: Term[], kind: Term['kind']): Term[][] {
  const parts: Term[][] = [[]];
  for (const term of terms)
    if (term.kind === kind) parts.push([]);
    else parts.at(-1)?.push(term);
  return parts.filter((part) => part.length > 0);
}

/** The nearest of some terms to another. Of two that are as near, it is the later. */
function nearest(some: Term[], to: Term | undefined, all: Term[]): Term | undefined {
  const away = (term: Term): number => Math.abs(all.indexOf(term) - all.indexOf(to ?? term));
  return to && some.toReversed().sort((a, b) => away(a) - away(b))[0];
}

const order = (a: Term, b: Term): number => a.value.localeCompare(b.value, 'en', { numeric: true });

/** The clause at `at`, with those beside it that only complete it. */
function completed(clauses: Term[][], at: number): Term[] {
  const terms = [...(clauses[at] ?? [])];
  const fits = (clause: Term[]): boolean =>
    !has(clause, 'net', 'late') &&
    !(['rate', 'days', 'date'] as const).some((kind) => has(clause, kind) && has(terms, kind));
  for (const clause of clauses.slice(0, at).reverse()) {
    if (
      !fits(clause) ||
      has(clause, 'offer', 'discount') ||
      (has(terms, 'days', 'date') && has(clause, 'days', 'date'))
    )
      break;
    terms.unshift(...clause);
  }
  for (const clause of clauses.slice(at + 1)) {
    if (!fits(clause)) break;
    terms.push(...clause);
  }
  return terms;
}

/** Beside a count of days, a date is the discount's only where it spells that count out. */
function spellsOut(date: Term, days: Term, terms: Term[]): boolean {
  const [from, to] = [terms.indexOf(days), terms.indexOf(date)];
  return to === from - 1 || (to > from && !has(terms.slice(from + 1, to), 'net', 'days'));
}

function offerIn(terms: Term[], sentence: Term[]): Offer | undefined {
  const [word = of(terms, 'discount')[0]] = of(terms, 'offer');
  if (!word || has(terms, 'late')) return undefined;
  const net = nearest(of(sentence, 'days', 'date'), of(sentence, 'net')[0], sentence);
  const isNet = (term: Term): boolean => term === net && has(terms, 'net');
  const earliest = (kind: Term['kind']) =>
    of(terms, kind)
      .filter((term) => !isNet(term))
      .sort(order)[0];
  const [days, dated] = [earliest('days'), earliest('date')];
  const date = dated && (!days || spellsOut(dated, days, terms)) ? dated : undefined;
  const [rate, amounts] = [nearest(of(terms, 'rate'), word, terms), of(terms, 'money')];
  // What follows the day for paying in full is interest.
  const isTooLate = [days, date].some((own) => own && own.kind === net?.kind && order(own, net) > 0);
  if (isTooLate || (!rate && amounts.length === 0)) return undefined;
  const [isTimed, isConditional] = [Boolean(days ?? date), has(terms, 'if')];
  // Without a condition, a discount with its amount has been taken off already.
  const isOffered =
    word.kind === 'offer'
      ? isTimed || isConditional || (amounts.length === 0 && !has(terms, 'net'))
      : isTimed && (isConditional || (rate !== undefined && net !== undefined));
  return isOffered ? { word, rate, days, date, amounts } : undefined;
}

/** The offers of a passage, in its order. Further tiers need not repeat the word: "3% off in 10 days, 2% in 20". */
export function offersIn(passage: Term[]): Offer[] {
  return partedAt(passage, 'stop').flatMap((sentence) => {
    const clauses = partedAt(sentence, 'pause');
    const [offers, used] = [[] as Offer[], new Set<Term>()];
    clauses.forEach((clause, at) => {
      const word = has(clause, 'rate') ? offers[0]?.word : undefined;
      if (clause.some((term) => used.has(term)) || !(word || has(clause, 'offer', 'discount'))) return;
      const free = clauses.map((other) => other.filter((term) => !used.has(term)));
      const terms = completed(free, at);
      const offer = offerIn(word ? [...terms, word] : terms, sentence);
      if (!offer) return;
      offers.push(offer);
      for (const term of terms) used.add(term);
    });
    return offers;
  });
}
