import type { StoredFile } from '../../library/records';
import { useStore } from '../state/store';
import { t } from '../words';

export function ReadingProgress({ entry }: { entry: StoredFile }) {
  const progress = useStore((state) => state.progress[entry.id]);
  return (
    <span className="reading-progress" data-running={progress !== undefined}>
      <span className="muted">{t(`queueProgress.${progress?.stage ?? 'waiting'}`)}</span>
      <progress value={progress?.share ?? 0} aria-label={t('queueProgress.of', { name: entry.name })} />
    </span>
  );
}
