import { decompressRTF } from '@kenjiuno/decompressrtf';
import { decoderOf } from './code-pages';
import type { Bytes } from './entry';

/** A longer body is one with pictures pasted in. Unpacking costs memory by the byte, so its plain text must do. */
const LONGEST = 2e6;
const TOKEN = /\\([a-z]+)(-?\d+)? ?|\\'([\da-f]{2})|\\([^])|([{}])|([^\\{}\r\n]+)/gi;
const CHARACTERS = new Map(
  Object.entries({
    par: '\n',
    line: '\n',
    tab: '\t',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    bullet: '•',
    endash: '–',
    emdash: '—',
    '~': '\u00a0',
    _: '-',
    '{': '{',
    '}': '}',
    '\\': '\\',
  }),
);
const NO_TEXT = new Set(['*', 'fonttbl', 'colortbl', 'stylesheet', 'info', 'pict']);

interface Group {
  /** It holds no text. */
  isSkipped: boolean;
  /** It was written for readers of RTF, and is no part of the HTML. */
  isRtfOnly: boolean;
  /** How many characters follow each Unicode one, for readers that know no Unicode. */
  standIns: number;
}

/** The HTML that Outlook has wrapped in RTF (MS-OXRTFEX). `rtf` has a character for each byte. */
export function htmlInRtf(rtf: string): string | undefined {
  if (!rtf.slice(0, 200).includes('\\fromhtml1')) return undefined;
  const decoder = decoderOf(Number(/\\ansicpg(\d+)/.exec(rtf)?.[1] ?? 1252));
  const outer: Group[] = [];
  let group: Group = { isSkipped: false, isRtfOnly: false, standIns: 1 };
  let [html, toSkip] = ['', 0];
  const write = (text: string): void => {
    if (!group.isSkipped && !group.isRtfOnly) html += text;
  };
  const writeBytes = (bytes: number[]): void => {
    write(decoder.decode(Uint8Array.from(bytes.slice(toSkip)), { stream: true }));
    toSkip = Math.max(0, toSkip - bytes.length);
  };
  for (const [, word, number, hex, symbol, brace, text] of rtf.matchAll(TOKEN)) {
    const control = word ?? symbol ?? '';
    if (brace) toSkip = 0;
    if (brace === '{') outer.push({ ...group });
    else if (brace) group = outer.pop() ?? group;
    else if (hex) writeBytes([parseInt(hex, 16)]);
    else if (text) writeBytes(Array.from(text, (letter) => letter.charCodeAt(0)));
    else if (control === 'htmltag') group = { ...group, isSkipped: false, isRtfOnly: false };
    else if (control === 'htmlrtf') group.isRtfOnly = number !== '0';
    else if (control === 'uc') group.standIns = Number(number ?? 1);
    else if (NO_TEXT.has(control)) group.isSkipped = true;
    else if (control === 'u') {
      write(String.fromCharCode(Number(number)));
      toSkip = group.standIns;
    } else write(CHARACTERS.get(control) ?? '');
  }
  return html;
}

/** The same from Outlook's packed RTF. Undefined if it is damaged, since the mail has its plain text too. */
export function htmlInPackedRtf(packed: Bytes): string | undefined {
  try {
    // The library runs on for as long as the header says.
    const declared = new DataView(packed.buffer, packed.byteOffset, packed.length).getUint32(0, true);
    if (declared > packed.length || packed.length > LONGEST) return undefined;
    return htmlInRtf(
      decompressRTF([...packed])
        .map((byte) => String.fromCharCode(byte))
        .join(''),
    );
  } catch {
    return undefined;
  }
}
