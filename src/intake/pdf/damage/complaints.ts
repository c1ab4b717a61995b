import type { Damage } from '../../../model/page';

// What pdf.js's parser logs as it passes over something. Sound files make it log much else.

const LOST_CONTENT = new RegExp(
  [
    '^getOperatorList - ignoring (errors|XObject)',
    '^getContentStream - ignoring',
    '^Invalid stream',
    '^Filter ".*" is not supported',
    '^Unterminated (hex )?string',
    '^ensureStateFont',
  ].join('|'),
);
const LOST_PICTURE =
  /^Image dimensions are missing|^Unable to decode|^decodeScan - unexpected|ignoring the rest of the image/;
const MISSING_FONT = /^Font ".*" is not available/;
const SKIPPED_OPERATOR = /^Unknown command|^Skipping command/;
/** A program may write a stray word or two, again and again. More kinds than this are garbled bytes. */
const STRAY_KINDS = 2;

interface Circumstances {
  /** No checksum shows that a stray word was written so. */
  isUnchecked: boolean;
  /** Form fields often name a font that the file lacks, and viewers take another. */
  hasAnnotations: boolean;
}

/** The damage that is told of while one page is parsed. */
export function damageTold(
  told: ReadonlySet<string>,
  { isUnchecked, hasAnnotations }: Circumstances,
): Damage | undefined {
  const like = (pattern: RegExp): string[] => [...told].filter((sentence) => pattern.test(sentence));
  const skipped = like(SKIPPED_OPERATOR);
  const isGarbled = skipped.length > (isUnchecked ? 0 : STRAY_KINDS) || skipped.some((one) => /[^ -~]/.test(one));
  if (isGarbled || like(LOST_CONTENT).length > 0 || (!hasAnnotations && like(MISSING_FONT).length > 0))
    return 'content';
  return like(LOST_PICTURE).length > 0 ? 'picture' : undefined;
}
