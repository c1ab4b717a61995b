import { createHash } from 'node:crypto';
import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { CommandError } from './command-error';
import { printable } from './printable';
import { causeInWords } from './system-errors';
import { t } from './words';

/** File systems allow a name this many bytes. One that is too long keeps this many of its start. */
const [MOST_BYTES, KEPT_BYTES] = [255, 200];

/** Makes the folder, or ends the command before any file is read in vain. */
export function prepareOut(out: string): void {
  try {
    mkdirSync(out, { recursive: true });
    accessSync(out, constants.W_OK | constants.X_OK);
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === 'EEXIST' ? t('command.outIsFile') : causeInWords(error);
    throw new CommandError(t('command.outUnwritable', { out, cause }));
  }
}

/** A digest of the whole name keeps it apart from others with the same start, and the same in every run. */
export function fitting(name: string): string {
  if (Buffer.byteLength(name) <= MOST_BYTES) return name;
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(KEPT_BYTES));
  const [ending = ''] = /(\.\w{1,7}){1,3}$/.exec(name) ?? [];
  return `${name.slice(0, read)}~${createHash('sha256').update(name).digest('hex').slice(0, 8)}${ending}`;
}

/** Writes one input's result. A failure is told, gives false, and costs no other input its own. */
export function writeOut(out: string, within: string, text: string): boolean {
  const name = basename(within);
  const path = join(out, dirname(within), fitting(name));
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    console.error(printable(t('command.notWritten', { path, cause: causeInWords(error) })));
    return false;
  }
  if (basename(path) !== name) console.error(printable(t('command.shortened', { name, path })));
  return true;
}
