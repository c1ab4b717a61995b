import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Split } from '../generator';
import { labelled, measureErrors, type TruePage } from './misreading';
import { drawPages, type Mix } from './pages';
import { readWornPages, type WornPage } from './worn-pages';
import { writeSet } from './write-set';

// Writes the sets that main.py trains and scores on. A set that is already there is kept.

const WORN_PAGES = { train: 56, 'held-out': 21 };
const TEST_DOCUMENTS = 300;

const { values } = parseArgs({ options: { work: { type: 'string' }, documents: { type: 'string' } } });
const [work = 'build/graph', documents] = [values.work, Number(values.documents)];
if (!(documents > 0)) throw new Error('--documents must be a positive number.');
mkdirSync(work, { recursive: true });

async function wornPages(split: Exclude<Split, 'all'>): Promise<WornPage[]> {
  const cache = join(work, `worn-${split}.json`);
  if (!existsSync(cache)) writeFileSync(cache, JSON.stringify(await readWornPages(WORN_PAGES[split], split)));
  return JSON.parse(readFileSync(cache, 'utf8')) as WornPage[];
}

const worn = await wornPages('train');
const errors = measureErrors(worn);

function* drawn(name: string, count: number, mix: Mix, read: WornPage[] = []): Iterable<TruePage> {
  yield* read.map(labelled);
  for (let at = 0; at < count; at++) yield* drawPages(`${name} ${at}`, mix, errors);
}

const sets = {
  usual: drawn('usual', TEST_DOCUMENTS, { split: 'held-out', irregular: 0, misread: 0 }),
  irregular: drawn('irregular', TEST_DOCUMENTS, { split: 'held-out', irregular: 1, misread: 0.4 }),
  worn: (await wornPages('held-out')).map(labelled),
  train: drawn('train', documents, { split: 'train', irregular: 0.88, misread: 0.4 }, worn),
};
for (const [name, pages] of Object.entries(sets))
  if (!existsSync(join(work, name, 'set.json'))) writeSet(join(work, name), pages);
