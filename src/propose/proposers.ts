import { blocks } from './blocks';
import { captions } from './captions';
import type { Proposer } from './document';
import { lineItems } from './line-items';
import { statements } from './statements';
import { taxSummary } from './tax-summary';
import { title } from './title';

/** None knows of another. */
export const PROPOSERS: Proposer[] = [title, captions, blocks, lineItems, taxSummary, statements];
