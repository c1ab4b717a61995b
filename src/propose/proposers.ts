import { blocks } from './blocks';
import { captions } from './captions';
import { earlyDiscount } from './early-discount';
import { graph } from './graph';
import { lineItems } from './line-items';
import type { Proposer } from './proposer';
import { situations } from './situations';
import { statements } from './statements';
import { taxSummary } from './tax-summary';
import { title } from './title';

/** None knows of another. An evaluation switches them off by these names. */
export const PROPOSERS: Record<string, Proposer> = {
  title,
  captions,
  blocks,
  'line-items': lineItems,
  'tax-summary': taxSummary,
  'early-discount': earlyDiscount,
  situations,
  statements,
  graph,
};
