import { inject } from 'vitest';
import { startMarking } from '../../tools/models';
import type { Invoice } from '../model/invoice';
import { once } from '../model/once';
import type { Page } from '../model/page';
import { numbered, read as readByRules } from './drawn-page';

// Each trap runs twice: by the rules alone, and in vitest's project `networks` with the shipped networks, as users do.

declare module 'vitest' {
  interface ProvidedContext {
    networks?: boolean;
  }
}

const hasNetworks = inject('networks');
const marking = once(startMarking);

export async function marked(...pages: Page[]): Promise<Page[]> {
  if (!hasNetworks) return numbered(pages);
  const [mark, done] = [await marking(), [] as Page[]];
  // A network runs one page at a time.
  for (const page of numbered(pages)) done.push(await mark(page));
  return done;
}

export const read = async (...pages: Page[]): Promise<Invoice> => readByRules(...(await marked(...pages)));
