import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findNumbers } from '../../src/locale/numbers';
import { holdsCentre } from '../../src/model/box';
import type { PageLayout, Region } from '../../src/model/page';
import { pickFile } from '../cli/app-page';
import { percent } from './scoring';
import type { Measure, Row, Stage } from './stage';

type Label = string | string[] | null | undefined;

interface Labels {
  fields?: { total?: Label };
  lines?: { amount?: Label }[];
}

/** A number as it may be read, and the kind of the region in which its line lies. */
interface Printed {
  value: number;
  kind?: Region['kind'];
}

/** Files whose pages the app typesets itself, and labels. */
const NO_PAGES = /\.(json|md|xml|isdoc)$/;

const numbersOn = ({ rows, regions = [] }: PageLayout): Printed[] =>
  rows
    .flat()
    .flatMap((line) => [line, ...line.words])
    .flatMap(({ text, box }) => {
      const kind = regions.find((region) => holdsCentre(region.box, box))?.kind;
      const numbers = [...findNumbers(text, '.'), ...findNumbers(text, ',')];
      return numbers.map(({ value }) => ({ value: Math.abs(Number(value)), kind }));
    });

async function measureSet({ page, corpus, sampled, note }: Stage, set: string): Promise<Row[]> {
  const [amounts, totals] = [[], []] as [Printed[][], Printed[][]];
  const names = readdirSync(join(corpus, set)).filter((name) => !NO_PAGES.test(name));
  for (const name of sampled(names.sort())) {
    const path = join(corpus, set, name);
    const { fields, lines = [] } = JSON.parse(readFileSync(path.replace(/\.\w+$/, '.json'), 'utf8')) as Labels;
    const { reading } = await page.evaluate((file) => window.bench.ours(file), await pickFile(page, path));
    const printed = reading.pages.flatMap(numbersOn);
    const placesOf = (label: Label): Printed[] =>
      printed.filter(({ value }) => [label ?? []].flat().some((text) => Math.abs(Number(text)) === value));
    amounts.push(...lines.map(({ amount }) => placesOf(amount)));
    totals.push(placesOf(fields?.total));
    note(
      `${name}: the total lies in ${[...new Set(placesOf(fields?.total).map(({ kind }) => kind ?? 'none'))].join(', ')}`,
    );
  }
  const row = (what: string, values: Printed[][], ...kinds: Printed['kind'][]): Row[] => {
    const read = values.filter(({ length }) => length > 0);
    const inside = read.filter((places) => places.some(({ kind }) => kinds.includes(kind)));
    const measure = `${set}: ${what} inside a region of ${kinds.join(' or ')} (${read.length})`;
    return read.length > 0 ? [{ measure, ours: percent(inside.length / read.length) }] : [];
  };
  return [
    ...row('row amounts', amounts, 'items'),
    ...row('totals', totals, 'amounts'),
    ...row('totals', totals, 'amounts', 'items'),
  ];
}

/** Real pages have no true boxes. This asks whether the labelled values that were read stand in the right regions. */
export const measureRegions: Measure = async (stage) => [
  ...(await measureSet(stage, 'invoices')),
  ...(await measureSet(stage, 'receipts')),
];
