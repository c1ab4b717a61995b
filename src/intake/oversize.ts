import { ReadError, type Refusal } from '../model/reading';
import { LIMITS } from './limits';

/** The refusal of a file that is too large to be worth a copy in the library. */
export async function oversize(file: File): Promise<Refusal | undefined> {
  // Most files are under the lowest limit, and need no look at their bytes.
  if (file.size / 1e6 <= LIMITS.htmlMegabytes) return undefined;
  try {
    return void (await (await import('./open')).formatOf(file));
  } catch (error) {
    // Any other failure is told when the file is copied or read.
    return error instanceof ReadError ? error.about(file.name) : undefined;
  }
}
