import { isOtherKind, titlesOf } from '../annotate/titles';
import type { Candidate } from '../model/candidate';
import { candidateAt } from './candidate';
import type { Proposer } from './proposer';

/** The kind of document, from its title and its shape. */
export const title: Proposer = (document) => {
  const { tillRoll } = document;
  const titled = titlesOf(document).flatMap(({ kind, span, prominent, ...title }) =>
    isOtherKind(kind) ? [] : candidateAt([span], kind, { clue: { kind: 'title', title, tillRoll } }),
  );
  const byShape: Candidate = {
    value: tillRoll ? 'receipt' : 'invoice',
    text: '',
    source: document.lines[0]?.words[0]?.source ?? 'text',
    evidence: { clue: { kind: 'untitled', tillRoll }, legibility: 1, inferred: { kind: 'unprinted' } },
  };
  return { fields: [...titled, byShape].map((candidate) => ({ field: 'documentType', ...candidate })) };
};
