import type { Teaching } from '../learn/lessons';
import { teachingOf, type Change } from '../learn/teach';
import type { Knowledge } from '../model/knowledge';
import type { PageLayout } from '../model/page';
import { proposeAndDecide } from './extract';

/** Reads an invoice as it would be read without help, and draws lessons from what a person made of it. */
export function teach(change: Change, pages: PageLayout[], knowledge: Knowledge): Teaching {
  const { invoice, document } = proposeAndDecide(pages.filter(({ number }) => change.invoice.pages.includes(number)));
  return teachingOf(change, document, invoice, knowledge);
}
