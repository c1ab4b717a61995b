import { isPicture } from '../../intake/join/marks';
import { message, type Message } from '../../messages/message';
import { client } from '../state/client';
import { library } from '../state/library';
import { remove, storeFiles } from '../state/queue';
import { getState, notify, setState } from '../state/store';
import { open } from '../state/view';
import { fileOf } from '../state/working-files';
import { t } from '../words';
import type { Photo } from './joining';

/** Only so many of the latest files are looked at. */
const LATEST = 200;

/** The inbox's pictures, but for those that are approved, exported or refused. */
export async function inboxPhotos(): Promise<Photo[]> {
  const entries = getState()
    .entries.filter(({ gist }) => !gist?.state && !gist?.error)
    .slice(-LATEST);
  const originals = await library.database.originals.bulkGet(entries.map(({ id }) => id));
  const photos = entries.map(async ({ id, name }, at) => {
    const original = originals[at];
    return original && (await isPicture(original.blob)) ? [{ key: id, id, file: fileOf(name, original) }] : [];
  });
  return (await Promise.all(photos)).flat();
}

/** Gives what went wrong, if anything did. The pictures leave the inbox only once the joined file is stored. */
export async function joinPhotos(pages: Photo[]): Promise<Message | undefined> {
  const joining = await client.join(pages.map(({ file }) => file));
  if ('problem' in joining) return joining.problem;
  const name = t('join.fileName', { first: pages[0]?.file.name.replace(/\.\w+$/, '') ?? '' });
  const [id] = (await storeFiles([{ file: new File([joining.pdf], name, { type: joining.pdf.type }) }])) ?? [];
  const stored = id === undefined ? undefined : await library.database.files.get(id);
  if (!stored || stored.gist?.error) return message('join.notStored');
  await remove(pages.flatMap((page) => page.id ?? []));
  setState({ screen: 'review' });
  void open(id);
  notify(message('join.done', { name }));
  return undefined;
}
