import type { Progress } from '../../model/reading';
import type { Entry } from '../state/store';

const STAGE_LABELS: Record<Progress['stage'], string> = {
  opening: 'Opening',
  reading: 'Reading',
  checking: 'Checking',
};

export function ReadingProgress({ entry }: { entry: Entry }) {
  const progress = entry.stage === 'reading' ? entry.progress : undefined;
  return (
    <span className="reading-progress" data-running={progress !== undefined}>
      <span className="muted">{progress ? `${STAGE_LABELS[progress.stage]}…` : 'Waiting'}</span>
      <progress value={progress?.share ?? 0} aria-label={`Progress of ${entry.file.name}`} />
    </span>
  );
}
