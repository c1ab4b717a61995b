import { cueIn } from '../../annotate/cues';
import { spanOf } from '../../annotate/span';
import { bySituation, candidateAt } from '../candidate';
import type { Proposer } from '../proposer';

const CUES = [
  ['selfBilled', 'selfBilled'],
  ['replaces', 'replacement'],
] as const;

/** What a buyer writes for its supplier is an invoice, and so is what replaces one, though either may have a credit note's title. */
export const invoiceByWording: Proposer = ({ lines }) => ({
  fields: CUES.flatMap(([key, situation]) =>
    lines.flatMap((line) => {
      const cue = cueIn(line, key);
      return cue
        ? { field: 'documentType' as const, ...candidateAt([spanOf(line, cue)], 'invoice', bySituation(situation)) }
        : [];
    }),
  ).slice(0, 1),
});
