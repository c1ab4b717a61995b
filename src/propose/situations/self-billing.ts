import { cueIn } from '../../annotate/cues';
import { spanOf } from '../../annotate/span';
import { bySituation, candidateAt } from '../candidate';
import type { Proposer } from '../proposer';

/** What a buyer writes for its supplier is an invoice, though some languages give it a credit note's title. */
export const selfBilling: Proposer = ({ lines }) => ({
  fields: lines
    .flatMap((line) => {
      const cue = cueIn(line, 'selfBilled');
      return cue
        ? { field: 'documentType' as const, ...candidateAt([spanOf(line, cue)], 'invoice', bySituation('selfBilled')) }
        : [];
    })
    .slice(0, 1),
});
