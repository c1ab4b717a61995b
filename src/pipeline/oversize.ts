import { refuseAbove } from '../intake/limits';
import { ReadError, refusal, type Reading } from '../model/reading';

/** The refusal of a file that is too large to be worth a copy in the library. */
export function oversize({ name, size }: File): Reading['error'] {
  try {
    return void refuseAbove(size / 1e6, 'MB');
  } catch (error) {
    if (error instanceof ReadError) return refusal(name, error).error;
    throw error;
  }
}
