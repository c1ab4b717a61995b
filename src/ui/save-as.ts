import { message } from '../messages/message';
import { notify } from './state/store';

/** How long the browser is given to start saving, in milliseconds. No event says that it has. */
const SAVING_TIME = 60_000;

/** Hands a file to the browser's downloads. */
export function saveAs(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_TIME);
  notify(message('download.started', { name: file.name }));
}
