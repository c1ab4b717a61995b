import { ReadError } from '../../model/reading';
import { decoderOf } from './code-pages';
import { openCompoundFile, type Storage } from './compound-file';
import { entryOf, officeFile, refusedEntry, type Bytes, type Entry } from './entry';
import { mailEntries, type Attachment } from './mail';
import { asFileName } from './names';
import { htmlInPackedRtf } from './rtf';

// Outlook's saved mail (MS-OXMSG). A property is a stream named by its id and its type, or a row of `PROPERTIES`.

const PROPERTIES = '__properties_version1.0';
const MAIL = { subject: '0037', text: '1000', rtf: '1009', html: '1013', htmlPage: 0x3fde0003, textPage: 0x3ffd0003 };
const FILE = { data: '3701', name: '3707', shortName: '3704', title: '3001', type: '370E', contentId: '3712' };
const [UNICODE, ANSI, BINARY, OBJECT] = ['001F', '001E', '0102', '000D'];
/** The rows of properties start after so many bytes: in the mail itself, and in one that is attached. */
const [TOP_ROWS, ATTACHED_ROWS, ROW_BYTES] = [32, 24, 16];
const UTF_8 = 65001;

const nameOf = (id: string, type: string): string => `__substg1.0_${id}${type}`;
const bytesOf = ({ streams }: Storage, id: string, type = BINARY): Bytes | undefined =>
  streams.get(nameOf(id, type))?.();

function textOf(storage: Storage, id: string, page?: number): string | undefined {
  const wide = bytesOf(storage, id, UNICODE);
  const narrow = wide ? undefined : bytesOf(storage, id, ANSI);
  const text = wide ? new TextDecoder('utf-16le').decode(wide) : narrow && decoderOf(page).decode(narrow);
  return text?.replaceAll('\0', '') || undefined;
}

function numbersOf({ streams }: Storage, start: number): Map<number, number> {
  const rows = streams.get(PROPERTIES)?.() ?? new Uint8Array();
  const view = new DataView(rows.buffer, rows.byteOffset, rows.length);
  const numbers = new Map<number, number>();
  for (let at = start; at + ROW_BYTES <= rows.length; at += ROW_BYTES)
    numbers.set(view.getUint32(at, true), view.getUint32(at + 8, true));
  return numbers;
}

function orDamaged<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof RangeError ? new ReadError('damaged', 'refusal.damagedOutlookMail') : error;
  }
}

function attachmentIn(storage: Storage, page?: number): { file?: Attachment; other?: Entry } {
  const text = (id: string): string | undefined => textOf(storage, id, page);
  const name = text(FILE.name) ?? text(FILE.shortName) ?? text(FILE.title);
  const shown = asFileName(name ?? '') || 'attachment';
  const inner = storage.storages.get(nameOf(FILE.data, OBJECT));
  if (inner?.streams.has(PROPERTIES)) {
    const entries = (): Entry[] => orDamaged(() => entriesIn(inner, ATTACHED_ROWS));
    return { other: { ...entryOf(shown.replace(/(\.msg)?$/i, '.msg'), new Uint8Array()), entries } };
  }
  // Any other object is a picture that was pasted into rich text.
  if (inner) return {};
  try {
    const [bytes, type, contentId] = [bytesOf(storage, FILE.data), text(FILE.type), text(FILE.contentId)];
    if (bytes) return { file: { name, type, bytes, contentId, inline: contentId !== undefined } };
    return { other: refusedEntry(shown, new ReadError('empty', 'refusal.linkInMail')) };
  } catch {
    return { other: refusedEntry(shown, new ReadError('damaged', 'refusal.damagedInMail')) };
  }
}

function entriesIn(mail: Storage, rows: number): Entry[] {
  const numbers = numbersOf(mail, rows);
  const htmlPage = numbers.get(MAIL.htmlPage);
  // Narrow strings are never UTF-8, whatever the mail was sent in.
  const page = numbers.get(MAIL.textPage) ?? (htmlPage === UTF_8 ? undefined : htmlPage);
  const attached = [...mail.storages]
    .filter(([name]) => name.startsWith('__attach_version1.0_'))
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([, storage]) => attachmentIn(storage, page));
  const [html, rtf] = [bytesOf(mail, MAIL.html), bytesOf(mail, MAIL.rtf)];
  return mailEntries({
    subject: textOf(mail, MAIL.subject, page),
    text: textOf(mail, MAIL.text, page),
    html: html ? decoderOf(htmlPage).decode(html) : (textOf(mail, MAIL.html, page) ?? (rtf && htmlInPackedRtf(rtf))),
    attachments: attached.flatMap(({ file }) => file ?? []),
    others: attached.flatMap(({ other }) => other ?? []),
  });
}

export const msgEntries = (bytes: Bytes): Entry[] =>
  orDamaged(() => {
    const root = openCompoundFile(bytes);
    // Older Word and Excel files, and newer ones with a password, are compound files too.
    if (!root.streams.has(PROPERTIES)) throw officeFile();
    return entriesIn(root, TOP_ROWS);
  });
