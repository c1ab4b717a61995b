import { create } from 'zustand';
import { markApproved } from '../../library/invoice-states';
import type { InvoiceRef } from '../../library/records';
import type { Summary } from '../../library/summary';
import { causeOf, message } from '../../messages/message';
import { commitApprovals } from '../state/history';
import { remove } from '../state/queue';
import { getState, notify } from '../state/store';
import { workingFiles } from '../state/working-files';

// Acts on many invoices go a few files at a time, so that they show their progress and can be stopped.

const [APPROVED_AT_ONCE, DELETED_AT_ONCE] = [500, 20];

type Job = 'approve' | 'delete';

export const useBulk = create<{ work?: { job: Job; done: number; of: number }; isStopped?: boolean }>(() => ({}));

export const stopWork = (): void => useBulk.setState({ isStopped: true });

async function inSteps(
  rows: Summary[],
  job: Job,
  filesAtOnce: number,
  act: (rows: Summary[]) => Promise<void>,
): Promise<void> {
  const files = [...Map.groupBy(rows, ({ fileId }) => fileId).values()];
  const { trouble } = getState();
  let done = 0;
  useBulk.setState({ isStopped: false });
  try {
    for (let at = 0; at < files.length && !useBulk.getState().isStopped; at += filesAtOnce) {
      useBulk.setState({ work: { job, done, of: rows.length } });
      const step = files.slice(at, at + filesAtOnce).flat();
      await act(step);
      // What could not be stored is told by the banner.
      if (getState().trouble !== trouble) return;
      done += step.length;
    }
    notify(message(`bulk.${job}.done`, { count: done }));
  } catch (error) {
    notify(message(`bulk.${job}.stopped`, { count: done, cause: causeOf(error) }), 'problem');
  } finally {
    useBulk.setState({ work: undefined });
  }
}

export async function approveRows(rows: Summary[]): Promise<void> {
  const approved: InvoiceRef[][] = [];
  const approve = async (step: Summary[]): Promise<void> => void approved.push(await markApproved(workingFiles, step));
  await commitApprovals(inSteps(rows, 'approve', APPROVED_AT_ONCE, approve).then(() => approved.flat()));
}

export const deleteRows = (rows: Summary[]): Promise<void> =>
  inSteps(rows, 'delete', DELETED_AT_ONCE, (step) => remove([...new Set(step.map(({ fileId }) => fileId))]));
