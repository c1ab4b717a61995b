import { passagesOf } from '../../annotate/passages';
import { spanOf } from '../../annotate/span';
import { passageAt } from '../candidate';
import type { Proposer } from '../proposer';
import { citedInvoice } from './cited-invoice';
import { correction } from './correction';
import { factor } from './factor';
import { fees } from './fees';
import { homeCurrency } from './home-currency';
import { payments } from './payments';
import { selfBilling } from './self-billing';

const SITUATIONS: Proposer[] = [citedInvoice, correction, payments, homeCurrency, factor, selfBilling, fees];

/** The values that only a whole situation gives their roles, and the passages that are about something else. */
export const situations: Proposer = (document) => {
  const found = SITUATIONS.map((propose) => propose(document));
  return {
    fields: found.flatMap(({ fields = [] }) => fields),
    passages: [
      ...found.flatMap(({ passages = [] }) => passages),
      ...[...passagesOf(document)].map(([line, story]) => passageAt(spanOf(line), story)),
    ],
  };
};
