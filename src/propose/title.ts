import { isOtherKind, titlesOf, type Title } from '../annotate/titles';
import { NO_TAX_DOCUMENT } from '../locale/books';
import { meaningOf } from '../locale/phrase-book';
import { overlaps } from '../locale/text';
import type { Candidate } from '../model/candidate';
import { candidateAt } from './candidate';
import type { Proposer } from './proposer';

/** Other words may change its meaning, as in "invoice correction", "applies to invoice", "bill to" or "receipt no.". */
function isOpen({ kind, span, stands, prominent, weak }: Title): boolean {
  const { line, start, end } = span;
  const isInCaption = line.captions.some((hit) => overlaps(hit, span) && meaningOf(hit, 'buyer'));
  if (isInCaption || (kind === 'receipt' && (weak || (!prominent && end < line.text.length)))) return true;
  return stands !== 'alone' && (prominent || start > 0);
}

/** The kind of document, from its title and its shape. */
export const title: Proposer = (document) => {
  const { tillRoll } = document;
  const titles = titlesOf(document);
  const isDisclaimed =
    titles.some(({ kind }) => kind === 'pro-forma') ||
    document.lines.some(({ text, search }) => NO_TAX_DOCUMENT.find(text, search).length > 0);
  const titled = titles.flatMap((found) => {
    const { kind, span, prominent, ...title } = found;
    const clue = { kind: 'title', title, tillRoll, disputed: isDisclaimed || isOpen(found) } as const;
    return isOtherKind(kind) ? [] : candidateAt([span], kind, { clue });
  });
  const byShape: Candidate = {
    value: tillRoll ? 'receipt' : 'invoice',
    text: '',
    source: document.lines[0]?.words[0]?.source ?? 'text',
    evidence: { clue: { kind: 'untitled', tillRoll }, legibility: 1, inferred: { kind: 'unprinted' } },
  };
  return { fields: [...titled, byShape].map((candidate) => ({ field: 'documentType', ...candidate })) };
};
