const LABELS: Record<number, string> = {
  866: 'ibm866',
  20866: 'koi8-r',
  21866: 'koi8-u',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  65001: 'utf-8',
};
const ISO_PAGES = 28590;

/** For a Windows code page. One that browsers lack is taken for Western European. */
export function decoderOf(page = 1252): TextDecoder {
  try {
    return new TextDecoder(LABELS[page] ?? (page > ISO_PAGES ? `iso-8859-${page - ISO_PAGES}` : `windows-${page}`));
  } catch {
    return new TextDecoder('windows-1252');
  }
}
