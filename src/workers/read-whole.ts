import { isAttachedTo, isCoveringNote } from '../intake/covering-note';
import type { Reading } from '../model/reading';
import type { Client, ReadOptions } from './client';

export interface ReadPart {
  path: string;
  file: File;
  reading: Reading;
}

/** A file's reading or, for a mail or an archive, those of the files in it, without the covering notes. */
export async function readWhole(
  client: Pick<Client, 'unpack' | 'read'>,
  file: File,
  options?: ReadOptions,
): Promise<Reading | ReadPart[]> {
  const unpacking = await client.unpack(file);
  if (!unpacking) return client.read(file, options);
  const refused = ({ name }: File, error: Reading['error']): Reading => ({ name, pages: [], invoices: [], error });
  if (unpacking.error) return refused(file, unpacking.error);
  const parts = await Promise.all(
    unpacking.parts.map(async ({ error, ...part }) => ({
      ...part,
      reading: error ? refused(part.file, error) : await client.read(part.file, options),
    })),
  );
  const attachedTo = (text: string): Reading[] =>
    parts.flatMap(({ path, reading }) => (isAttachedTo(text, path) ? reading : []));
  return parts.filter(({ covering, path, reading }) => !covering || !isCoveringNote(reading, attachedTo(path)));
}
