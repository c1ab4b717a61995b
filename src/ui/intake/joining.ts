import { create } from 'zustand';
import { storeFiles } from '../state/queue';
import { t } from '../words';

export interface Photo {
  key: string;
  file: File;
  /** If it is in the inbox, where the joined invoice takes its place. */
  id?: string;
}

/** The pages of the invoice that is being joined, in order. There are none while the dialog is closed. */
export const useJoining = create<{ pages?: Photo[] }>(() => ({}));

export const setPages = (pages: Photo[] | undefined): void => useJoining.setState({ pages });
export const isJoining = (): boolean => useJoining.getState().pages !== undefined;
export const addPages = (more: Photo[]): void => setPages([...(useJoining.getState().pages ?? []), ...more]);

let keysGiven = 0;
export const addNewPages = (files: File[]): void =>
  addPages(files.map((file) => ({ key: `new ${keysGiven++}`, file })));

/** A photo from the camera is nowhere else, and a phone may close the tab for the next one. So it is stored at once. */
export async function addShots(shots: File[]): Promise<void> {
  for (const shot of shots) {
    // Phones give all their shots one name.
    const time = new Date().toLocaleString('sv').replaceAll(':', '.');
    const file = new File([shot], t('intake.photoName', { time, extension: /\.\w+$/.exec(shot.name)?.[0] ?? '' }), {
      type: shot.type,
    });
    const [id] = (await storeFiles([{ file }])) ?? [];
    if (id) addPages([{ key: id, file, id }]);
    else addNewPages([file]);
  }
}
