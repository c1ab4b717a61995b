import PostalMime, { decodeWords, type Email } from 'postal-mime';
import { ReadError } from '../../model/reading';
import { MOST, refuseCount } from './budget';
import type { Bytes, Entry } from './entry';
import { HEAD_BYTES } from './kind';
import { mailEntries, type Attachment } from './mail';
import { asFileName } from './names';
import { isTnef, readTnef } from './tnef';

/** The subject is sought in this many bytes of a mail's headers. */
const HEADER_BYTES = 16 * HEAD_BYTES;

/** What a mail that is no file is called: its subject. */
export function nameOfMail(bytes: Bytes): string {
  const [headers = ''] = new TextDecoder().decode(bytes.subarray(0, HEADER_BYTES)).split(/\r?\n\r?\n/, 1);
  const subject = /^subject:(.*(?:\r?\n[ \t].*)*)/im.exec(headers)?.[1] ?? '';
  return `${asFileName(decodeWords(subject.replace(/\s+/g, ' '))) || 'Mail'}.eml`;
}

function toAttachment({
  filename,
  mimeType,
  disposition,
  related,
  contentId,
  content,
}: Email['attachments'][number]): Attachment {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
  const name = filename ?? (mimeType === 'message/rfc822' ? nameOfMail(bytes) : undefined);
  return { name, type: mimeType, bytes, contentId, inline: related || disposition !== 'attachment' };
}

function refuse(error: unknown): never {
  if (error instanceof Error && 'code' in error && error.code === 'EMAXPARTCOUNT') refuseCount(Infinity);
  throw new ReadError('damaged', 'refusal.damagedMail');
}

export async function emlEntries(bytes: Bytes): Promise<Entry[]> {
  // A byte-order mark would become part of the first header's name, and an empty line would end the headers.
  const start = bytes.findIndex((byte) => byte > 0x20 && byte < 0x80);
  const options = { forceRfc822Attachments: true, maxPartCount: MOST.files };
  const { subject, html, text, attachments } = await PostalMime.parse(bytes.subarray(start), options).catch(refuse);
  const attached = attachments.map(toAttachment);
  const unwrapped = attached.flatMap((one) => (isTnef(one.bytes) && readTnef(one.bytes)) || one);
  return mailEntries({ subject, html, text, attachments: unwrapped });
}
