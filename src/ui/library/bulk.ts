import { create } from 'zustand';
import type { InvoiceRef } from '../../library/records';
import type { Summary } from '../../library/summary';
import { causeOf } from '../cause';
import { commitApprovals } from '../state/history';
import { markApproved } from '../state/marking';
import { remove } from '../state/queue';
import { getState, notify } from '../state/store';
import { many } from './wording';

// Acts on many invoices go a few files at a time, so that they show their progress and can be stopped.

const [APPROVED_AT_ONCE, DELETED_AT_ONCE] = [500, 20];

export const useBulk = create<{ work?: { doing: string; done: number; of: number }; isStopped?: boolean }>(() => ({}));

export const stopWork = (): void => useBulk.setState({ isStopped: true });

async function inSteps(
  rows: Summary[],
  doing: string,
  outcome: string,
  filesAtOnce: number,
  act: (rows: Summary[]) => Promise<void>,
): Promise<void> {
  const files = [...Map.groupBy(rows, ({ fileId }) => fileId).values()];
  const { trouble } = getState();
  let done = 0;
  useBulk.setState({ isStopped: false });
  try {
    for (let at = 0; at < files.length && !useBulk.getState().isStopped; at += filesAtOnce) {
      useBulk.setState({ work: { doing, done, of: rows.length } });
      const step = files.slice(at, at + filesAtOnce).flat();
      await act(step);
      // What could not be stored is told by the banner.
      if (getState().trouble !== trouble) return;
      done += step.length;
    }
    notify(`${many(done, 'invoice')} ${outcome}.`);
  } catch (error) {
    notify(`${doing} stopped after ${many(done, 'invoice')}: ${causeOf(error)}`, 'problem');
  } finally {
    useBulk.setState({ work: undefined });
  }
}

export async function approveRows(rows: Summary[]): Promise<void> {
  const approved: InvoiceRef[][] = [];
  const approve = async (step: Summary[]): Promise<void> => void approved.push(await markApproved(step));
  await commitApprovals(inSteps(rows, 'Approving', 'approved', APPROVED_AT_ONCE, approve).then(() => approved.flat()));
}

export const deleteRows = (rows: Summary[]): Promise<void> =>
  inSteps(rows, 'Deleting', 'deleted', DELETED_AT_ONCE, (step) =>
    remove([...new Set(step.map(({ fileId }) => fileId))]),
  );
