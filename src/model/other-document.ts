import type { Message } from '../messages/message';

/** What a document that is no invoice may be. Delivery notes count as orders, reminders as letters, and payment requests as pro formas. */
export const OTHER_KINDS = ['letter', 'statement', 'quote', 'order', 'unknown', 'pro-forma'] as const;
export type OtherKind = (typeof OTHER_KINDS)[number];

/** Pages of a file that belong to none of its invoices. */
export interface OtherDocument {
  pages: number[];
  /** A `copy` repeats an invoice that stands earlier in the file. What is `damaged` may be anything. */
  kind: OtherKind | 'copy' | 'damaged';
  /** Why it is not counted. */
  reason: Message;
}
