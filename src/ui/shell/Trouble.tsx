import { TriangleAlert } from 'lucide-react';
import { tryAgain } from '../state/queue';
import { useStore } from '../state/store';
import { say, t } from '../words';

export function Trouble() {
  const trouble = useStore((state) => state.trouble);
  if (!trouble) return null;
  return (
    <div className="trouble" role="alert">
      <TriangleAlert />
      <p>{say(trouble)}</p>
      <button className="button" onClick={tryAgain}>
        {t('shell.goOn')}
      </button>
    </div>
  );
}
