import { beforeAll, expect, it } from 'vitest';
import { generateDocument } from '../../tools/generator';
import { asText } from '../../tools/graph/pages';
import { shippedClassifier } from '../../tools/models';
import { PROPOSER_NAMES } from '../model/switches';
import { extract } from '../pipeline/extract';
import { page, values } from '../testing/drawn-page';
import { withClassesOf, type Classifier } from './classify-words';

let classify: Classifier;

beforeAll(async () => {
  classify = await shippedClassifier();
});

const unseen = (seed: string) =>
  generateDocument({ seed, rows: 3, traps: [], families: 'held-out', captions: 'held-out' });

it('classes the words of layouts and captions that it was not trained on', async () => {
  let [right, all] = [0, 0];
  for (const seed of ['a', 'b', 'c', 'd', 'e', 'f']) {
    const truth = asText(unseen(seed).pages[0]!, 1);
    (await classify(truth)).words.forEach(({ entities: [best] = [] }, at) => {
      const [given, wanted] = [best && best.probability > 0.5 ? best.name : 'other', truth.words[at]!.label];
      if (given !== 'other' || wanted !== 'other') [right, all] = [right + Number(given === wanted), all + 1];
    });
  }
  expect(right / all).toBeGreaterThan(0.95);
});

it('reads an invoice as the only proposer', async () => {
  const { pages, fields, lines } = unseen('alone');
  const others = PROPOSER_NAMES.filter((name) => name !== 'graph');
  const [invoice] = extract([await classify(asText(pages[0]!, 1))], [], others).invoices;
  const { invoiceNumber, total, 'seller.name': seller } = fields;
  expect(values(invoice!)).toMatchObject({ invoiceNumber, total, 'seller.name': seller });
  expect(invoice!.lines.map(({ amount }) => amount?.value)).toEqual(lines.map(({ amount }) => amount));
});

it('takes a page of one word, and one whose words have no size', async () => {
  const lone = page`
    Invoice`;
  const flat = lone.words.map((word) => ({ ...word, box: { left: 5, top: 5, right: 5, bottom: 5 } }));
  for (const words of [lone.words, [...flat, ...flat], []]) {
    const classed = await classify({ ...lone, words });
    expect(classed.words).toHaveLength(words.length);
    expect(classed.words.flatMap(({ entities = [] }) => entities).every(({ probability }) => probability <= 1)).toBe(
      true,
    );
  }
});

it('keeps the classes through a second reading that changes no word', async () => {
  const read = page`
    Invoice no.  4711
    Total        120.00`;
  const earlier = await classify(read);
  const changed = (change: object) => ({ ...read, words: read.words.with(2, { ...read.words[2]!, ...change }) });
  const confirmed = changed({ second: { text: '4711', confidence: 0.9 } });
  expect(withClassesOf(earlier, confirmed)).toEqual(await classify(confirmed));
  expect(withClassesOf(earlier, changed({ text: '4717' }))).toBeUndefined();
});
