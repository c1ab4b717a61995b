import type { Proposer } from '../annotate/document';
import { candidateAt, quoted } from '../annotate/span';
import { BY_SHAPE, isOtherKind, SURE, titlesOf } from '../annotate/titles';

/** The kind of document, from its title and its shape. */
export const title: Proposer = (document) => {
  const titles = titlesOf(document);
  const roll = document.tillRoll;
  const fields = titles.flatMap(({ kind, span, score }) =>
    isOtherKind(kind)
      ? []
      : [
          {
            field: 'documentType' as const,
            ...candidateAt([span], kind, {
              score: Math.min(1, score),
              evidence: `The document is titled ${quoted(span)}`,
              sureRole: score >= SURE && !roll,
            }),
          },
        ],
  );
  const guess = {
    field: 'documentType' as const,
    text: '',
    source: document.lines[0]?.words[0]?.source ?? 'text',
    legibility: 1,
    derived: true,
  };
  const byShape = roll
    ? { ...guess, value: 'receipt', score: BY_SHAPE.receipt, evidence: 'It is printed on a till roll' }
    : { ...guess, value: 'invoice', score: BY_SHAPE.invoice, evidence: 'No title says otherwise' };
  return { fields: [...fields, byShape] };
};
