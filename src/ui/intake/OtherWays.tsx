import { Camera, FolderOpen, Images } from 'lucide-react';
import { PickFiles } from '../shell/PickFiles';
import { addPickedFolder } from './folders';
import { addPages, addShots } from './joining';

/** The buttons for all that is not a plain choice of files. */
export function OtherWays({ className }: { className: string }) {
  return (
    <>
      <PickFiles className={`${className} touch-only`} offer="camera" onPick={(shots) => void addShots(shots)}>
        <Camera /> Take photos
      </PickFiles>
      <PickFiles className={className} offer="folder" onPick={addPickedFolder}>
        <FolderOpen /> Add a folder
      </PickFiles>
      <button className={className} onClick={() => addPages([])}>
        <Images /> Join photos
      </button>
    </>
  );
}
