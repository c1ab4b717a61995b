import { expect, it } from 'vitest';
import { adviceOn } from './advice';

it.each([
  ['unsupported', 'refusal.backup', undefined],
  ['unsupported', 'refusal.encryptedInArchive', undefined],
  ['unsupported', 'refusal.sealedMail', undefined],
  ['unsupported', 'refusal.unknownFormat', 'print'],
  ['empty', 'refusal.emptyMail', undefined],
  ['damaged', 'refusal.damagedPdf', 'fetch'],
  ['damaged', 'refusal.failedTwice', 'retry'],
] as const)('gives what is %s by %s the advice %s', (code, key, advice) =>
  expect(adviceOn({ code, message: { key } })).toBe(advice),
);
