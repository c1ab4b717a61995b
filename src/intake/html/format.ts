import type { Format } from '../format';
import { markupOf } from '../text';

/** What may stand before the first element: an XML declaration, comments, and a doctype. */
const PROLOGUE = /^(?:\s|<\?[^>]*>|<!--(?:(?!-->).)*-->)*/s;
/** A page may be a mere fragment, and start with any of these. */
const FIRST_TAG =
  /^<(?:!doctype\s+html|html|head|body|meta|title|style|link|script|div|table|p|pre|h[1-6]|br|span|font|center|b|a|img|section|article|main|header)[\s/>]/i;

export const html: Format = {
  matches: (head) => FIRST_TAG.test(markupOf(head).replace(PROLOGUE, '')),
  sizeLimit: 'htmlMegabytes',
  open: async (file) => (await import('./document')).openHtml(file),
};
