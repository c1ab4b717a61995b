import type { Key } from '../../messages/message';
import type { ErrorCode, Refusal } from '../../model/reading';

type Advice = 'fetch' | 'print' | 'retry' | 'shrink';

/** What is `unsupported` has no common cure, and most such refusals name their own. */
const BY_CODE: Partial<Record<ErrorCode, Advice>> = { empty: 'fetch', damaged: 'fetch', 'too-large': 'shrink' };

/** With null, the refusal says all that there is to say. */
const BY_KEY: Partial<Record<Key, Advice | null>> = {
  'refusal.unknownFormat': 'print',
  'refusal.otherXml': 'print',
  'refusal.tiffColour': 'print',
  'refusal.tiffDepth': 'print',
  'refusal.tiffCompression': 'print',
  'refusal.crashedTab': 'retry',
  'refusal.failedTwice': 'retry',
  'refusal.emptyMail': null,
  'refusal.emptyMailbox': null,
  'refusal.linkInMail': null,
  'refusal.unknownEncoding': null,
  'refusal.wrongEncoding': null,
};

/** What a person can do about a refused file. */
export const adviceOn = ({ code, message: { key } }: Refusal): Advice | undefined =>
  key in BY_KEY ? (BY_KEY[key] ?? undefined) : BY_CODE[code];
