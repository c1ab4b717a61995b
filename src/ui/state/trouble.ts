import { causeOf, message, type Message } from '../../messages/message';
import { setState } from './store';

interface Failure {
  name?: string;
  message?: string;
  inner?: Failure;
}

const isFull = (error?: Failure): boolean =>
  error !== undefined && error !== null && (/quota/i.test(`${error.name} ${error.message}`) || isFull(error.inner));

/** Shows, until it is dealt with, that something could not be stored. `outcome` is a sentence on what that leaves. */
export function reportTrouble(error: unknown, outcome: Message): void {
  const trouble = isFull(error as Failure)
    ? message('storing.full', { outcome })
    : message('storing.failed', { cause: causeOf(error), outcome });
  setState({ trouble });
}
