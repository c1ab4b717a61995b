import type { Proposer } from '../proposer';
import { amounts } from './amounts';
import { bank } from './bank';
import { currency } from './currency';
import { dates } from './dates';
import { references } from './references';

/** Values that a caption names, after the local-structure paper and OCRMiner. */
export const captions: Proposer = (document) => ({
  fields: [references, dates, amounts, currency, bank].flatMap((find) => find(document)),
});
