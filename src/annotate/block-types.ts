import { TITLES } from '../locale/books';
import { meaningOf } from '../locale/phrase-book';
import type { CaptionKey } from '../locale/vocabulary';
import type { Proposal } from '../model/candidate';
import type { Block, BlockType, Line } from '../model/page';
import type { PartyRole } from '../model/party';
import type { Document, TextLine } from './document';
import { letterCount } from './span';

interface Facts {
  lines: TextLine[];
  /** The role of the party whose name, address or heading the block holds. */
  role?: PartyRole;
  has(...keys: CaptionKey[]): boolean;
}

const LONGEST_TITLE = 30;

/** The first rule that holds types the block. */
const RULES: [BlockType, (facts: Facts) => boolean][] = [
  ['seller', ({ role }) => role === 'seller'],
  ['buyer', ({ role }) => role === 'buyer'],
  ['delivery', ({ role }) => role === 'delivery'],
  [
    'page-number',
    ({ lines, has }) =>
      lines.length === 1 &&
      (has('page') || /^\d{1,3} ?\/ ?\d{1,3}$/.test(lines[0]?.text ?? '')) &&
      letterCount(lines[0]?.text ?? '') < 12,
  ],
  [
    'title',
    ({ lines }) =>
      lines.length <= 2 &&
      lines.some(
        ({ text, search }) =>
          TITLES.find(text, search)[0]?.start === 0 && !text.includes(':') && letterCount(text) < LONGEST_TITLE,
      ),
  ],
  ['general', ({ has }) => has('invoiceNumber', 'issueDate', 'dueDate', 'orderNumber', 'customerNumber')],
  [
    'bank',
    ({ lines, has }) => has('iban', 'bic', 'bank', 'accountNumber') || lines.some(({ ibans }) => ibans.length > 0),
  ],
];

export function blockTypes(document: Document, parties: NonNullable<Proposal['roles']>): [Block, BlockType][] {
  // An annotated line shares its words with the line that it was made from.
  const annotated = new Map<Line['words'], TextLine>(document.lines.map((line) => [line.words, line]));
  const roles = new Map(
    parties.toReversed().flatMap(({ print, role }) => print.lines.map((line) => [line, role] as const)),
  );
  return document.pages
    .flatMap((page) => page.blocks)
    .flatMap((block): [Block, BlockType][] => {
      const lines = block.lines.flatMap(({ words }) => annotated.get(words) ?? []);
      const has = (...keys: CaptionKey[]): boolean =>
        lines.some(({ captions }) =>
          captions.some((hit) => hit.start === 0 && meaningOf(hit, ...keys)?.weak === false),
        );
      const role = lines.flatMap((line) => roles.get(line) ?? []).at(-1);
      const type = RULES.find(([, holds]) => holds({ lines, role, has }))?.[0];
      return type ? [[block, type]] : [];
    });
}
