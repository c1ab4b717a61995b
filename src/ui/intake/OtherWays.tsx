import { Camera, FolderOpen, Images } from 'lucide-react';
import { PickFiles } from '../shell/PickFiles';
import { t } from '../words';
import { addPickedFolder } from './folders';
import { addPages, addShots } from './joining';

/** The buttons for all that is not a plain choice of files. */
export function OtherWays({ className }: { className: string }) {
  return (
    <>
      <PickFiles className={`${className} touch-only`} offer="camera" onPick={(shots) => void addShots(shots)}>
        <Camera /> {t('intake.camera')}
      </PickFiles>
      <PickFiles className={className} offer="folder" onPick={addPickedFolder}>
        <FolderOpen /> {t('intake.folder')}
      </PickFiles>
      <button className={className} onClick={() => addPages([])}>
        <Images /> {t('intake.join')}
      </button>
    </>
  );
}
