import { EN } from '../../src/messages/en';
import { command } from '../../src/messages/en/command';
import { PLAIN, wordsWith } from '../../src/messages/words';

export const { say, t } = wordsWith(PLAIN, { ...EN, ...command });
