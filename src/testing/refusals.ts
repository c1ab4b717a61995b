import { english } from '../messages/words';
import { ReadError } from '../model/reading';

/** The sentence with which `read` refuses a file. Undefined if it does not. */
export function refusalBy(read: () => unknown): string | undefined {
  try {
    return void read();
  } catch (error) {
    if (error instanceof ReadError) return english.say(error.about('The file').message);
    throw error;
  }
}
