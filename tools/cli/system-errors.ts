import { getSystemErrorMap } from 'node:util';
import { t } from './words';

/** Without the code and the call that Node puts around it: "permission denied". */
export function causeInWords(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** A sentence for an error that ends the command. */
export function faultInWords(error: NodeJS.ErrnoException): string {
  return error.path ? t('command.unusable', { path: error.path, cause: causeInWords(error) }) : causeInWords(error);
}
