import { assetUrl } from '../../model/assets';
import type { Standing } from '../../offline/keeper';
import { isPrivate } from '../state/library';
import { keeper, useStanding } from './standing';

type Sentences<Of extends { state: string } | undefined> = Record<NonNullable<Of>['state'], string>;

const COPY: Sentences<Standing['copy']> = {
  storing: 'Tallyproof is being stored on this computer. This pauses while files are read.',
  ready: 'Tallyproof is stored on this computer, and reads all its languages without a connection.',
  full: 'There is too little room to store Tallyproof, so it needs its server. Make room on the disk, then try again.',
  incomplete: 'Not all of Tallyproof could be fetched and stored, so it still needs its server.',
  unsupported:
    'Tallyproof cannot be stored here, so it needs its server. That takes an https or localhost address, and a browser that allows service workers.',
};

const UPDATE: Sentences<Standing['update']> = {
  storing: 'A new version is being fetched.',
  ready: 'A new version is ready. It starts when you press Update, or after you have closed all its tabs.',
  full: 'There is too little room for the new version, so this one stays.',
  incomplete: 'The new version could not be fetched whole, so this one stays.',
};

export function OfflineSettings() {
  const { copy, update } = useStanding();
  const storing = [copy, update].find((one) => one?.state === 'storing');
  const hasFailed = [copy, update].some((one) => one?.state === 'full' || one?.state === 'incomplete');
  return (
    <section>
      <h2>Offline</h2>
      <p className="muted" aria-live="polite">
        {isPrivate ? 'A private tab does not store Tallyproof for use offline.' : COPY[copy?.state ?? 'storing']}{' '}
        {update && UPDATE[update.state]}
      </p>
      {storing && <progress aria-label="Stored so far" value={storing.share} />}
      <div className="actions">
        {hasFailed && (
          <button className="button" onClick={() => void keeper.look()}>
            Try again
          </button>
        )}
        <a className="button" href={assetUrl('licences.txt')} target="_blank" rel="noopener">
          Licences
        </a>
      </div>
    </section>
  );
}
