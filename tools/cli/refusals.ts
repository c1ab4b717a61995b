import type { Result } from '../../src/export/json';
import { t } from './words';

/** A sentence for each refusal in a result, which names the file and the cause. */
export function refusalsOf({ source, refused, error }: Result): string[] {
  const inside = refused?.map(({ message }) =>
    t('command.refusedInside', { container: source.name, refusal: message }),
  );
  return inside ?? (error ? [error.message] : []);
}

/** A sentence for each file that has damaged pages, which names them. */
export const damageOf = ({ source, damaged = [] }: Result): string[] =>
  damaged.map(({ file, message }) =>
    file === undefined ? message : t('command.refusedInside', { container: source.name, refusal: message }),
  );
