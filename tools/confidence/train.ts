import { writeFileSync } from 'node:fs';
import { featuresOf } from '../../src/decide/confidence';
import type { Invoice, Value } from '../../src/model/invoice';
import { extract } from '../../src/pipeline/extract';
import { likeness } from '../evaluate/judge';
import { ANY_LANGUAGE, generateDocument, labelsOf, type GeneratedDocument } from '../generator';
import { Random } from '../generator/random';
import { descend, rounded, weightsOf, type Sample, type Term } from '../regression';
import { drawStrength, heldOutErrors, startSimulation } from '../simulated-reading';

// Fits src/decide/confidence.json: how often a value with given cues is right, on layouts and captions that no model has seen.

const WEIGHTS = new URL('../../src/decide/confidence.json', import.meta.url);
const DOCUMENTS = 500;
const KINDS = { invoice: 80, receipt: 15, 'credit-note': 5 };
/** The shares of the documents that are laid out irregularly, and that are read by OCR. */
const [IRREGULAR, MISREAD] = [0.6, 0.5];
const DECAY = 1e-4;

const { firstReading } = await startSimulation(await heldOutErrors());

async function read(document: GeneratedDocument, random: Random): Promise<Invoice | undefined> {
  const strength = document.kind === 'receipt' || random.chance(MISREAD) ? drawStrength(random) : 0;
  return extract(await firstReading(document.pages, strength, random)).invoices[0];
}

const terms = new Map<string, Term>();
const samples: Sample[] = [];

function note(found: Partial<Record<string, Value>>, labels: Partial<Record<string, unknown>>): void {
  for (const [field, value] of Object.entries(found)) {
    if (!value?.basis || value.status === 'verified' || labels[field] === undefined) continue;
    const inputs = Object.entries(featuresOf(value.basis, value.status)).map(([name, size]) => ({
      term: terms.get(name) ?? (terms.set(name, { weight: 0, decay: DECAY }).get(name) as Term),
      value: size,
    }));
    const holds = [labels[field]]
      .flat()
      .some((label) => label !== null && likeness(field, String(label), value.value, true) === 'match');
    samples.push({ inputs, holds });
  }
}

for (let at = 0; at < DOCUMENTS; at++) {
  const random = new Random(`confidence ${at}`);
  const document = generateDocument({
    seed: `confidence ${at}`,
    language: ANY_LANGUAGE,
    kind: random.weighted(KINDS),
    irregular: random.chance(IRREGULAR),
    rows: random.int(1, 4),
    families: 'held-out',
    captions: 'held-out',
  });
  const [invoice, { fields, lines, taxes }] = [await read(document, random), labelsOf(document)];
  if (!invoice) continue;
  note(invoice.fields, fields);
  for (const [part, labelled] of [
    ['lines', lines],
    ['taxes', taxes],
  ] as const) {
    const amountOf = (row: { amount?: unknown }): number => Math.abs(Number(row.amount));
    invoice[part].forEach((row, order) => {
      // Where rows were lost or added, a row is told by its amount. One with no twin is wrong throughout.
      const twin =
        invoice[part].length === labelled.length
          ? labelled[order]
          : labelled.find((other) => amountOf(other) === amountOf({ amount: row.amount?.value }));
      note(row, twin ?? Object.fromEntries(Object.keys(row).map((field) => [field, null])));
    });
  }
}

const bias = { weight: 0, decay: 0 };
descend(samples, bias, 0, new Random('confidence'));
const features = weightsOf(new Map([...terms].sort(([a], [b]) => a.localeCompare(b))));
writeFileSync(WEIGHTS, `${JSON.stringify({ bias: rounded(bias), features }, null, 2)}\n`);
console.log(`Fitted on ${samples.length} values, of which ${samples.filter(({ holds }) => !holds).length} were wrong.`);
