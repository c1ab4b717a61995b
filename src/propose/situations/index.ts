import { passagesOf } from '../../annotate/passages';
import { spanOf } from '../../annotate/span';
import { passageAt } from '../candidate';
import type { Proposer } from '../proposer';
import { factor, loneAccount } from './accounts';
import { citedInvoice } from './cited-invoice';
import { correction } from './correction';
import { fees } from './fees';
import { homeCurrency } from './home-currency';
import { invoiceByWording } from './kind';
import { payments } from './payments';

const SITUATIONS: Proposer[] = [citedInvoice, correction, payments, homeCurrency, factor, invoiceByWording, fees];

/** The values that only a whole situation gives their roles, and the passages that are about something else. */
export const situations: Proposer = (document) => {
  const found = SITUATIONS.map((propose) => propose(document));
  return {
    fields: found.flatMap(({ fields = [] }) => fields),
    passages: [
      ...found.flatMap(({ passages = [] }) => passages),
      ...[...passagesOf(document)].map(([line, story]) => passageAt(spanOf(line), story)),
      // A plainer story about the same line comes first.
      ...(loneAccount(document).passages ?? []),
    ],
  };
};
