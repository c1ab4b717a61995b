import { boxesOf } from './boxes';
import { stripOf } from './marks';
import { parseHtml } from './parse';
import { sheetsOf, type Sheet } from './sheets';
import type { Measure } from './text-runs';

/** A worker has no DOM, and a page must never be handed to the browser anyway. So it is set here, from its text. */
export const typeset = (html: string, measure: Measure): Sheet[] =>
  sheetsOf(stripOf(boxesOf(parseHtml(html), measure)));
