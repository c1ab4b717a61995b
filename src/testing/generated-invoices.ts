import { generateDocument } from '../../tools/generator';
import { asText } from '../../tools/graph/pages';
import { layOut } from '../layout/lay-out';
import type { Invoice } from '../model/invoice';
import type { PageLayout } from '../model/page';
import { readAsInvoice } from '../pipeline/extract';

export interface Generated {
  invoice: Invoice;
  pages: PageLayout[];
}

const READ = new Map<number, Generated>();

/** The generator's invoice of a seed, read from its text. Each is read once. */
export function generated(seed: number): Generated {
  const known = READ.get(seed);
  if (known) return known;
  const pages = generateDocument({ seed, irregular: seed % 3 === 0 }).pages.map((page, at) =>
    layOut(asText(page, at + 1)),
  );
  const read = { invoice: readAsInvoice(pages), pages };
  READ.set(seed, read);
  return read;
}
