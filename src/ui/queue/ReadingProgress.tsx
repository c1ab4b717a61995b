import type { StoredFile } from '../../library/records';
import type { Progress } from '../../model/reading';
import { useStore } from '../state/store';

const STAGE_LABELS: Record<Progress['stage'], string> = {
  opening: 'Opening',
  reading: 'Reading',
  checking: 'Checking',
};

export function ReadingProgress({ entry }: { entry: StoredFile }) {
  const progress = useStore((state) => state.progress[entry.id]);
  return (
    <span className="reading-progress" data-running={progress !== undefined}>
      <span className="muted">{progress ? `${STAGE_LABELS[progress.stage]}…` : 'Waiting'}</span>
      <progress value={progress?.share ?? 0} aria-label={`Progress of ${entry.name}`} />
    </span>
  );
}
