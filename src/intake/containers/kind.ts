export type ContainerKind = 'zip' | 'msg' | 'mbox' | 'eml';

/** A mail server's trace headers may fill kilobytes before the first one that only a mail has. */
export const HEAD_BYTES = 4096;

const LATIN_1 = new TextDecoder('latin1');
const HEADER = /^([\w.-]+)[ \t]*:/;
const MAIL_HEADER =
  /^(received|return-path|delivered-to|message-id|mime-version|(dkim|arc)-.*|authentication-results|x-.*|from|to|subject|date|content-type)$/i;
/** A note may start with "From:" and "Date:" too, but a mail has one of these, or an address after its "From:". */
const ONLY_MAIL =
  /^(received|return-path|delivered-to|message-id|mime-version|content-type|(dkim|arc)-.*?|x-.*?):|^from:.*(\r?\n[ \t].*)?@/im;

function startsWithHeaders(head: string): boolean {
  const [block = ''] = head.split(/\r?\n\r?\n/, 1);
  const names = block.split(/\r?\n(?![ \t])/).map((line) => HEADER.exec(line)?.[1] ?? '');
  const known = names.filter((name) => MAIL_HEADER.test(name));
  return names[0] !== '' && known.length >= Math.min(2, names.length) && ONLY_MAIL.test(block);
}

/** What a file's first `HEAD_BYTES` say it is, if that is a mail or an archive. */
export function kindOf(bytes: Uint8Array): ContainerKind | undefined {
  const head = LATIN_1.decode(bytes.subarray(0, HEAD_BYTES));
  if (['PK\x03\x04', 'PK\x05\x06', 'PK\x07\x08', 'PK00PK'].some((mark) => head.startsWith(mark))) return 'zip';
  if (head.startsWith('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1')) return 'msg';
  const text = head.replace(/^(\xef\xbb\xbf)?[\r\n]*/, '');
  if (/^From /.test(text)) return startsWithHeaders(text.slice(text.indexOf('\n') + 1)) ? 'mbox' : undefined;
  return startsWithHeaders(text) ? 'eml' : undefined;
}

export const kindOfFile = async (file: Blob): Promise<ContainerKind | undefined> =>
  kindOf(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()));
