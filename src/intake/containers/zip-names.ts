// A ZIP does not say which code page its older names are in. These are the bytes from 0x80 to 0xFE of those that
// Windows uses for the languages that are read. Browsers know none of them.
const DOS_PAGES = [
  // Western Europe
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´-±‗¾¶§÷¸°¨·¹³²■',
  // Central Europe
  'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´-˝˛ˇ˘§÷¸°¨˙űŘř■',
  // Turkey
  'ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞşáíóúñÑĞğ¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ºªÊËÈ?ÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµ?×ÚÛÙìÿ¯´-±?¾¶§÷¸°¨·¹³²■',
];
/** Some programs write the system's other code page. */
const WINDOWS_PAGES = ['windows-1252', 'windows-1250', 'windows-1254'];

const DECODERS: ((bytes: Uint8Array) => string)[] = [
  ...DOS_PAGES.map(
    (upper) => (bytes: Uint8Array) =>
      Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : (upper[byte - 0x80] ?? '?'))).join(''),
  ),
  ...WINDOWS_PAGES.map((label) => (bytes: Uint8Array) => new TextDecoder(label).decode(bytes)),
];

/** The letters beyond ASCII of French, German, Spanish, Italian and Dutch; Czech and Slovak; Polish; Turkish. */
const ALPHABETS = ['àâçéèêëîïôùûüäößáíñóúìò', 'áäčďéěíĺľňóôŕřšťúůýž', 'ąćęłńóśźż', 'çğıİöşüâ'].map(
  (letters) => new Set(`${letters}${letters.toUpperCase()}°º`),
);

/** How much a text looks like the words of one language. */
function likelihood(text: string): number {
  const beyond = [...text].filter((letter) => letter > '\x7f');
  const known = Math.max(...ALPHABETS.map((alphabet) => beyond.filter((letter) => alphabet.has(letter)).length));
  return known - (text.match(/\p{Ll}(?![A-Z])\p{Lu}/gu)?.length ?? 0);
}

/** Only so many names are weighed: they come from one computer. */
const SAMPLE = 50;

/** The way to read an archive's names that are not UTF-8. */
export function decoderFor(names: Uint8Array[]): (name: Uint8Array) => string {
  const sample = names.filter((name) => name.some((byte) => byte >= 0x80)).slice(0, SAMPLE);
  return DECODERS.map((decode) => ({ decode, score: likelihood(sample.map(decode).join('/')) })).reduce((best, next) =>
    next.score > best.score ? next : best,
  ).decode;
}
