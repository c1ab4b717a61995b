import { refuseCount } from './budget';
import { nameOfMail } from './eml';
import { entryOf, type Bytes, type Entry } from './entry';
import { HEAD_BYTES, kindOf } from './kind';

const [LINE_FEED, QUOTE] = [0x0a, 0x3e];
const FROM = [...'From '].map((letter) => letter.charCodeAt(0));

const saysFrom = (bytes: Bytes, start: number): boolean => FROM.every((byte, at) => bytes[start + at] === byte);
const nextLine = (bytes: Bytes, at: number): number => bytes.indexOf(LINE_FEED, at) + 1 || bytes.length;

/** A mailbox puts a ">" before each line of a mail that starts with "From ", or with ">From ". */
function unquoted(mail: Bytes): Bytes {
  const plain = new Uint8Array(mail.length);
  let [copied, length] = [0, 0];
  const copyTo = (end: number): void => {
    plain.set(mail.subarray(copied, end), length);
    length += end - copied;
  };
  for (let line = 0; line < mail.length; line = nextLine(mail, line)) {
    let text = line;
    while (mail[text] === QUOTE) text++;
    if (text === line || !saysFrom(mail, text)) continue;
    copyTo(line);
    copied = line + 1;
  }
  copyTo(mail.length);
  return plain.subarray(0, length);
}

export function mboxEntries(bytes: Bytes): Entry[] {
  const starts = [bytes.indexOf(FROM[0] ?? 0)];
  for (let line = nextLine(bytes, starts[0] ?? 0); line < bytes.length; line = nextLine(bytes, line)) {
    if (bytes[line] !== FROM[0] || !saysFrom(bytes, line)) continue;
    // Not every program quotes, so a mail starts only where headers follow.
    const next = nextLine(bytes, line);
    const hasHeader = bytes.subarray(next, nextLine(bytes, next)).includes(0x3a);
    if (hasHeader && kindOf(bytes.subarray(line, line + HEAD_BYTES)) === 'mbox') refuseCount(starts.push(line));
  }
  return starts.map((start, at) => {
    const mail = bytes.subarray(nextLine(bytes, start), starts[at + 1]);
    const entry = { ...entryOf(nameOfMail(mail), mail), bytes: async () => unquoted(mail) };
    // A file of one mail may start as a mailbox does.
    return starts.length > 1 ? { ...entry, inMailbox: true } : entry;
  });
}
