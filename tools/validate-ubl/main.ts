import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Exported } from '../../src/export/exporter';
import { Job } from '../../src/export/job';
import { EVERY, type Replies } from '../../src/export/questions';
import ubl, { EN_16931 } from '../../src/export/ubl/ubl';
import { verbatim } from '../../src/messages/message';
import { english } from '../../src/messages/words';
import type { Findings } from '../../src/model/findings';
import { invoiceWith, written } from '../../src/testing/exports';
import { generateDocument } from '../generator/generate';
import { validate } from './phive';

// Exports invoices as UBL, and has phive hold them against the UBL 2.1 schema and the rules of EN 16931.
// Usage: npm run validate:ubl -- [FOLDER_OF_RESULTS…] [--count N] [--seed N] [--misses]

/** Each invoice is exported as it is, and as if a person had answered what no field of an invoice holds. */
const PASSES: Record<string, Replies> = {
  'as read': {},
  answered: { 'seller.country': 'DE', 'buyer.country': 'DE', 'delivery.country': 'DE', taxCategory: 'E' },
};
/** Of the generated documents, one in this many is a credit note, and one a receipt. */
const KIND_CYCLE = 8;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '300' },
    seed: { type: 'string', default: '1' },
    misses: { type: 'boolean' },
  },
});

const generated = (): Exported[] =>
  Array.from({ length: Number(values.count) }, (_, at) => {
    const seed = Number(values.seed) + at;
    const kind = (['credit-note', 'receipt'] as const)[at % KIND_CYCLE] ?? 'invoice';
    return { id: `${seed}`, name: `seed ${seed}`, invoices: [invoiceWith(generateDocument({ seed, kind }))] };
  });

/** A result has sentences where an invoice has messages. */
const withMessages = (key: string, part: unknown): unknown =>
  typeof part === 'string' && (key === 'reason' || key === 'message') ? verbatim(part) : part;

const resultsIn = (folder: string): Exported[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) =>
      (JSON.parse(readFileSync(join(folder, name), 'utf8'), withMessages) as Findings).invoices.map((invoice) => ({
        id: name,
        name,
        invoices: [invoice],
      })),
    );

const sets = [
  ...(Number(values.count) > 0 ? [{ name: 'generated', files: generated() }] : []),
  ...positionals.map((name) => ({ name, files: resultsIn(resolve(process.env.INIT_CWD ?? '', name)) })),
];
const scratch = mkdtempSync(join(tmpdir(), 'validate-ubl-'));
try {
  const folder = join(scratch, 'documents');
  mkdirSync(folder);
  const documents: { row: string; source: string; name: string; claims: boolean; isItemised: boolean }[] = [];
  const rows = new Map<string, number>();
  for (const set of sets)
    for (const [pass, replies] of Object.entries(PASSES)) {
      const [row, choices] = [`${set.name}, ${pass}`, { answers: { [EVERY]: replies } }];
      rows.set(row, set.files.length);
      for (const file of set.files) {
        const [remark] = new Job(ubl, [file], choices).review.remarks;
        const xml = await (await written(ubl, [file], choices))[0]?.text();
        const open =
          remark?.gaps.flatMap(({ name, value, isOptional }) => (value || isOptional ? [] : `Lacks ${name}.`)) ?? [];
        const said = [...open, ...[...(remark?.refusals ?? []), ...(remark?.notes ?? [])].map(english.say)];
        if (values.misses && pass === 'answered' && said.length > 0) console.log(`${file.name}: ${said.join(' ')}`);
        if (xml === undefined) continue;
        const name = `${documents.length}.xml`;
        writeFileSync(join(folder, name), xml);
        documents.push({
          row,
          source: file.name,
          name,
          claims: xml.includes(EN_16931),
          isItemised: !xml.includes('>As invoiced<'),
        });
      }
    }

  const results = validate(folder, scratch);
  const errors = (name: string, layer: string): string[] =>
    results.get(name)?.flatMap((found) => (found.isError && found.layer === layer ? found.text : [])) ?? [
      'It was not validated.',
    ];
  const faults = documents.flatMap(({ source, name, claims }) =>
    [...errors(name, 'schema'), ...(claims ? errors(name, 'rules') : [])].map((text) => `${source}: ${text}`),
  );
  // A document without the claim breaks the first rule, which shows that the rules were run.
  for (const { source, name, claims } of documents)
    if (!claims && errors(name, 'schema').length + errors(name, 'rules').length === 0)
      faults.push(`${source}: The rules were not run.`);
  for (const fault of new Set(faults)) console.error(fault);
  console.table(
    Object.fromEntries(
      [...rows].map(([row, invoices]) => {
        const own = documents.filter((document) => document.row === row);
        const valid = own.filter(({ name }) => errors(name, 'schema').length === 0);
        const counts = {
          invoices,
          written: own.length,
          'with lines': own.filter(({ isItemised }) => isItemised).length,
          'pass schema': valid.length,
          'claim EN 16931': own.filter(({ claims }) => claims).length,
          'pass its rules': valid.filter(({ name, claims }) => claims && errors(name, 'rules').length === 0).length,
        };
        return [row, counts];
      }),
    ),
  );
  const warnings = documents.flatMap(
    ({ name, claims }) => (claims && results.get(name)?.filter(({ isError }) => !isError)) || [],
  );
  for (const text of new Set(warnings.map((found) => found.text))) console.log(`Warning: ${text}`);
  process.exitCode = faults.length > 0 ? 1 : 0;
} finally {
  rmSync(scratch, { recursive: true });
}
