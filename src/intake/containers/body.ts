import { findCurrencies } from '../../locale/currencies';
import type { Bytes } from './entry';

export interface Body {
  html?: string;
  text?: string;
}

interface Picture {
  bytes: Bytes;
  type?: string;
  contentId?: string;
}

/** The first declaration wins, so the mail's own, which no longer holds, does no harm. */
const PAGE_START = '<!doctype html><meta charset="utf-8">';
/** Two decimals that are no part of a date, a telephone number or a version. */
const DECIMALS = /(?<![\d.,])\d{1,9}(?:[.,]\d{3})*[.,](?:\d\d|-{1,2})(?![.,]?\d)/;
/** A currency is sought within this many characters of a whole number, beside at most this many numbers. */
const [REACH, MOST_NUMBERS] = [8, 2000];

const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Only good enough to find an amount in. Nothing is ever sought past a "<", so a broken page takes no longer. */
const roughText = (html: string): string =>
  html
    .replace(/<(style|script)\b[^<>]*>(?:\s*<!--)?[^<]*/gi, ' ')
    .replace(/<\/?(?:span|b|strong|sup|font)\b[^<>]*>/gi, '')
    .replace(/<[^<>]*>/g, ' ')
    .replace(/&(?:euro|pound|dollar|#8364|#163|#36|#x20ac|#xa3|#x24);/gi, '€')
    .replace(/&(?:#4[46]|#x2[ce]|period|comma);/gi, '.')
    .replace(/&#?\w+;/g, ' ');

function namesAmount(raw: string): boolean {
  const text = raw.replace(/https?:\S+/g, ' ').replace(/\s+/g, ' ');
  if (DECIMALS.test(text)) return true;
  let count = 0;
  for (const { 0: digits, index } of text.matchAll(/\d+/g)) {
    if (++count > MOST_NUMBERS) return true;
    const start = Math.max(0, index - REACH);
    const [from, to] = [index - start, index - start + digits.length];
    const found = findCurrencies(text.slice(start, index + digits.length + REACH));
    if (found.some((sign) => Math.abs(from - sign.end) <= 1 || Math.abs(sign.start - to) <= 1)) return true;
  }
  return false;
}

function base64(bytes: Bytes): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
}

/** Each picture is written once, so that the page is not much larger than the mail. */
function withPictures(html: string, pictures: Picture[]): string {
  const unused = new Map(pictures.map((picture) => [picture.contentId?.replace(/^<|>$/g, ''), picture]));
  return html.replace(/\bcid:([^\s"'<>)]+)/gi, (link, id: string) => {
    const { type = '', bytes } = unused.get(id) ?? {};
    unused.delete(id);
    return bytes && /^image\/\w+$/.test(type) ? `data:${type};base64,${base64(bytes)}` : link;
  });
}

/** A mail's text as a web page in UTF-8. Undefined if it names no amount, and so cannot be an invoice. */
export function bodyOf({ html = '', text = '' }: Body, pictures: Picture[]): Bytes | undefined {
  const page = namesAmount(roughText(html))
    ? withPictures(html, pictures)
    : namesAmount(text) && `<pre style="white-space: pre-wrap">${escaped(text)}</pre>`;
  return page ? new TextEncoder().encode(PAGE_START + page) : undefined;
}
