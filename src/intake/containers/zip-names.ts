// A ZIP does not say which code page its older names are in. These are the bytes from 0x80 to 0xFE of those that
// Windows uses for the languages that are read. Browsers know none of them.
const DOS_PAGES = [
  // Western Europe
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´-±‗¾¶§÷¸°¨·¹³²■',
  // Central Europe
  'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´-˝˛ˇ˘§÷¸°¨˙űŘř■',
  // Turkey
  'ÇüéâäàåçêëèïîıÄÅÉæÆôöòûùİÖÜø£ØŞşáíóúñÑĞğ¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ºªÊËÈ?ÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµ?×ÚÛÙìÿ¯´-±?¾¶§÷¸°¨·¹³²■',
  // The Baltic states
  'ĆüéāäģåćłēŖŗīŹÄÅÉæÆōöĢ¢ŚśÖÜø£Ø×¤ĀĪóŻżź”¦©®¬½¼Ł«»░▒▓│┤ĄČĘĖ╣║╗╝ĮŠ┐└┴┬├─┼ŲŪ╚╔╩╦╠═╬Žąčęėįšųūž┘┌█▄▌▐▀ÓßŌŃõÕµńĶķĻļņĒŅ’-±“¾¶§÷„°∙·¹³²■',
  // Greece
  'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρσςτυφχψ░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀ωάέήϊίόύϋώΆΈΉΊΌΎΏ±≥≤ΪΫ÷≈°∙·√ⁿ²■',
  // Serbia
  'ђЂѓЃёЁєЄѕЅіІїЇјЈљЉњЊћЋќЌўЎџЏюЮъЪаАбБцЦдДеЕфФгГ«»░▒▓│┤хХиИ╣║╗╝йЙ┐└┴┬├─┼кК╚╔╩╦╠═╬¤лЛмМнНоОп┘┌█▄Пя▀ЯрРсСтТуУжЖвВьЬ№-ыЫзЗшШэЭщЩчЧ§■',
];
/** The other countries with Cyrillic have a page that browsers know. Some programs write the system's other code page. */
const KNOWN_PAGES = ['ibm866', ...[1252, 1250, 1254, 1257, 1251, 1253].map((page) => `windows-${page}`)];

const DECODERS: ((bytes: Uint8Array) => string)[] = [
  ...DOS_PAGES.map(
    (upper) => (bytes: Uint8Array) =>
      Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : (upper[byte - 0x80] ?? '?'))).join(''),
  ),
  ...KNOWN_PAGES.map((label) => (bytes: Uint8Array) => new TextDecoder(label).decode(bytes)),
];

/** The letters beyond ASCII of languages that are alike in them. */
const ALPHABETS = [
  ...['àâçéèêëîïôùûüäößáíñóúìò', 'áàâãçéêíóôõú', 'åäöæøé', 'áðéíóúýþæö', 'çğıİöşüâ'],
  ...['áäčďéěíĺľňóôŕřšťúůýž', 'ąćęłńóśźż', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'],
  ...['äöõüšž', 'āčēģīķļņšūž', 'ąčęėįšųūž'],
  ...['абвгдеёжзийклмнопрстуфхцчшщъыьэюяєії', 'абвгдђежзијклљмнњопрстћуфхцчџш'],
  'αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊ',
].map((letters) => new Set(`${letters}${letters.toUpperCase()}°º№`));

/** Greek and Cyrillic pages make letters of each other's bytes, but seldom these common ones. */
const COMMON = /[аеиотрнскαοιετνρσςάίόέ](?=[Ͱ-ӿ]{2})/giu;
/** A capital inside a word, a letter of another script beside a Latin one, and what Greek never has. */
const ODD = /\p{Ll}(?![A-Z])\p{Lu}|[A-Za-z](?=[Ͱ-ӿ])|[Ͱ-ӿ](?=[A-Za-z])|ς(?=\p{L})|[άέήίόύώ](?=\p{L}*[άέήίόύώ])/gu;

/** How much a text looks like the words of one language. */
function likelihood(text: string): number {
  const beyond = [...text].filter((letter) => letter > '\x7f');
  const known = Math.max(...ALPHABETS.map((alphabet) => beyond.filter((letter) => alphabet.has(letter)).length));
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return known + count(COMMON) / (beyond.length + 1) - count(ODD);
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
