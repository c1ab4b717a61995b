import { ANY_LANGUAGE, drawKind, generateDocument, type DocumentOptions, type Layout } from '../generator';
import { pickLocale } from '../generator/languages';
import { Random } from '../generator/random';
import { sketchOf, type Sketch } from './sketch';
import * as vary from './vary';
import { amountsRewritten, cellsBoxed, columnsAnew, tallRows } from './vary-cells';
import { dividersAsRules, ratesInRows, withMoreLines } from './vary-till';
import { misspelt, readByOcr } from './wear';

/** Till rolls beyond the generator's own share of them. */
const MORE_TILL_ROLLS = 0.2;
/** The share of documents from the generator's less orderly kinds. */
const IRREGULAR = 0.6;
/** Each page is used this many times, varied and worn anew. */
const USES = 2;
/** The share of pages that keep the generator's own layout. */
const UNVARIED = 0.2;

const SHORT_COLUMNS: Layout['columns'][] = [
  ['description', 'amount'],
  ['quantity', 'description', 'amount'],
  ['description', 'quantity', 'amount'],
  ['position', 'description', 'amount'],
];

/** Choices that the generator makes seldom or never, and real invoices often. */
function optionsFor(seed: string, random: Random): DocumentOptions {
  const layout: Partial<Layout> = {
    ...(random.chance(0.15) && { fontSize: random.between(10.5, 13.5) }),
    ...(random.chance(0.05) && { fontSize: random.between(6, 7.5) }),
    ...(random.chance(0.08) && { columns: random.pick(SHORT_COLUMNS) }),
    ...(random.chance(0.15) && { taxSummary: true }),
    ...(random.chance(0.03) && { tableHeader: 'none' }),
  };
  const kind = random.chance(MORE_TILL_ROLLS) ? 'receipt' : drawKind(seed);
  const irregular = random.chance(IRREGULAR);
  return {
    seed,
    kind,
    language: ANY_LANGUAGE,
    families: 'train',
    layout,
    irregular,
    ...(random.chance(0.2) && { rows: random.int(1, 2) }),
  };
}

/** The pages of one generated document, as the detector may meet them. */
export function samplesOf(seed: string): Sketch[] {
  const random = new Random(`tables ${seed}`);
  const { kind, language, country, pages } = generateDocument(optionsFor(seed, random));
  const layouts: [number, vary.Variation][] =
    kind === 'receipt'
      ? [
          [0.1, vary.fewerTotals],
          [0.15, columnsAnew('items')],
          [0.45, columnsAnew('amounts')],
          [0.4, columnsAnew('taxes')],
          [0.12, ratesInRows],
          [0.9, withMoreLines(pickLocale(random, language, country))],
          [0.9, dividersAsRules],
          [0.9, vary.respaced(0.15, 0.12)],
          [0.4, tallRows],
          [0.3, amountsRewritten],
        ]
      : [
          [0.12, vary.fewerTotals],
          [0.25, vary.totalsMovedLeft],
          [0.35, columnsAnew('items')],
          [0.15, columnsAnew('amounts')],
          [0.15, columnsAnew('information')],
          [0.15, cellsBoxed],
          [0.08, amountsRewritten],
          [0.25, vary.headingsAdded],
          [0.3, vary.textBesideTotals],
          [0.05, vary.totalsOnTop],
          [0.15, vary.fewerRules],
          [0.25, vary.rowsRuled],
          [0.15, vary.withoutFoot],
          [0.2, vary.framed],
          [0.7, vary.respaced(0.5, 0.01)],
          [0.08, vary.printBeside],
        ];
  const used = (sketch: Sketch): Sketch => {
    const steps: [number, vary.Variation][] = [
      ...(random.chance(UNVARIED) ? [] : layouts),
      [0.5, misspelt(random.pick([0.05, 0.1, 0.2, 0.4, 1]))],
      [kind === 'receipt' ? 0.95 : 0.6, readByOcr(random.next() ** 1.5)],
    ];
    return steps.reduce((made, [share, step]) => (random.chance(share) ? step(made, random) : made), sketch);
  };
  return pages
    .filter(({ words }) => words.length > 0)
    .map(sketchOf)
    .flatMap((sketch) => Array.from({ length: USES }, () => used(sketch)));
}
