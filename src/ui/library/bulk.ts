import { create } from 'zustand';
import type { Summary } from '../../library/summary';
import { remove } from '../state/queue';
import { getState, notify } from '../state/store';
import { markApproved } from '../state/stored';
import { many } from './wording';

// Acts on many invoices go a few files at a time, so that they show their progress and can be stopped.

const FILES_AT_ONCE = 20;

export const useBulk = create<{ work?: { doing: string; done: number; of: number }; isStopped?: boolean }>(() => ({}));

export const stopWork = (): void => useBulk.setState({ isStopped: true });

async function inSteps(
  rows: Summary[],
  doing: string,
  outcome: string,
  act: (rows: Summary[]) => Promise<void>,
): Promise<void> {
  const files = [...Map.groupBy(rows, ({ fileId }) => fileId).values()];
  const { trouble } = getState();
  let done = 0;
  useBulk.setState({ isStopped: false });
  try {
    for (let at = 0; at < files.length && !useBulk.getState().isStopped; at += FILES_AT_ONCE) {
      useBulk.setState({ work: { doing, done, of: rows.length } });
      const step = files.slice(at, at + FILES_AT_ONCE).flat();
      await act(step);
      // What could not be stored is told by the banner.
      if (getState().trouble !== trouble) return;
      done += step.length;
    }
    notify(`${many(done, 'invoice')} ${outcome}.`);
  } catch (error) {
    notify(`${doing} stopped after ${many(done, 'invoice')}: ${String(error)}`, 'problem');
  } finally {
    useBulk.setState({ work: undefined });
  }
}

export const approveRows = (rows: Summary[]): Promise<void> => inSteps(rows, 'Approving', 'approved', markApproved);

export const deleteRows = (rows: Summary[]): Promise<void> =>
  inSteps(rows, 'Deleting', 'deleted', (step) => remove([...new Set(step.map(({ fileId }) => fileId))]));
