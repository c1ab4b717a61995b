import { causeOf } from '../cause';
import { setState } from './store';

interface Failure {
  name?: string;
  message?: string;
  inner?: Failure;
}

const isFull = (error?: Failure): boolean =>
  error !== undefined && error !== null && (/quota/i.test(`${error.name} ${error.message}`) || isFull(error.inner));

/** Shows, until it is dealt with, that something could not be stored. `outcome` is a sentence on what that leaves. */
export function reportTrouble(error: unknown, outcome: string): void {
  const cause = isFull(error as Failure)
    ? 'The disk is full, or the browser gives Tallyproof no more room. Free some space or delete old invoices.'
    : `The browser could not store this: ${causeOf(error)}.`;
  setState({ trouble: `${cause} ${outcome} What was stored before is safe.` });
}
