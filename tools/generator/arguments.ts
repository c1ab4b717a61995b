import { parseArgs } from 'node:util';
import { KINDS } from './batch';
import type { FileOptions } from './files';
import type { DocumentOptions } from './generate';
import { ANY_LANGUAGE, LANGUAGE_CODES, LOCALES } from './languages';
import { WEARS, type Turn } from './output/picture';
import { TRAP_NAMES } from './traps';

const COUNTRIES = [...new Set(LOCALES.map((locale) => locale.region.country))];
const SPLITS = ['all', 'train', 'held-out'] as const;

export const USAGE = `Usage: npm run generate -- COMMAND [OPTIONS]

  text        print lines of the text that invoices and till rolls hold
  documents   write <id>.<ext> and its labels <id>.json into a folder
  samples     rebuild the app's sample invoices

  --count N         lines or files (10)
  --seed S          letters, digits, - and _ (1)
  --language L      ${LANGUAGE_CODES.join(', ')}
                    or ${ANY_LANGUAGE}. Without it text is in all of them, and documents in the first nine.
  --out DIR         the folder to write to

For documents:
  --country C       ${COUNTRIES.join(', ')}
  --kind K          ${KINDS.join(', ')}, or mixed (invoice)
  --rows N          rows of the item table
  --supplier S      one supplier and layout for all files
  --batch N         N documents in each PDF, of mixed kinds unless --kind is given
  --families S      ${SPLITS.join(', ')}: the layout families to draw from
  --captions S      the same for captions
  --trap T          exactly these traps (repeat it, or use commas), or none
  --wear W          ${WEARS.join(', ')}
                    Without it files are text PDFs.
  --pdf             put pictures into a PDF, as documents of several pages always are
  --dpi N, --megapixels N, --turn 90|180|270

Traps:
${TRAP_NAMES.join(', ')
  .replace(/(.{1,100})(?: |$)/g, '  $1\n')
  .trimEnd()}`;

export interface Command {
  name: 'text' | 'documents' | 'samples' | 'help';
  count: number;
  seed: string;
  out?: string;
  batch?: number;
  mixed: boolean;
  document: Omit<DocumentOptions, 'seed'>;
  file: FileOptions;
}

function oneOf<T extends string>(what: string, value: string, choices: readonly T[]): T {
  const choice = choices.find((each) => each === value);
  if (!choice) throw new Error(`Unknown ${what} "${value}".`);
  return choice;
}

const optional = <T extends string>(what: string, value: string | undefined, choices: readonly T[]) =>
  value === undefined ? undefined : oneOf(what, value, choices);

function numberIn(option: string, value: string | undefined, least: number, most: number): number | undefined {
  if (value === undefined) return undefined;
  const number = Number(value);
  const isWhole = Number.isInteger(least);
  if (number >= least && number <= most && (!isWhole || Number.isInteger(number))) return number;
  throw new Error(`--${option} takes a ${isWhole ? 'whole ' : ''}number from ${least} to ${most}, not "${value}".`);
}

const TEXT = { type: 'string' } as const;
const OPTIONS = {
  count: TEXT,
  seed: TEXT,
  language: TEXT,
  out: TEXT,
  country: TEXT,
  kind: TEXT,
  rows: TEXT,
  supplier: TEXT,
  batch: TEXT,
  families: TEXT,
  captions: TEXT,
  wear: TEXT,
  dpi: TEXT,
  megapixels: TEXT,
  turn: TEXT,
  trap: { type: 'string', multiple: true },
  pdf: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export function parseCommand(args: string[]): Command {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const { seed = '1', out, pdf } = values;
  // The seed is part of each file's name.
  if (!/^[\w-]+$/.test(seed)) throw new Error(`--seed takes letters, digits, - and _, not "${seed}".`);
  const turn = optional('turn', values.turn, ['0', '90', '180', '270']);
  const file = {
    wear: optional('wear', values.wear, WEARS),
    dpi: numberIn('dpi', values.dpi, 30, 600),
    megapixels: numberIn('megapixels', values.megapixels, 0.1, 50),
    turn: turn && (Number(turn) as Turn),
    pdf,
  };
  if (!file.wear && (file.dpi ?? file.megapixels ?? file.turn ?? pdf) !== undefined)
    throw new Error('--dpi, --megapixels, --turn and --pdf need --wear.');
  return {
    name: values.help
      ? 'help'
      : oneOf('command', positionals.join(' ') || 'help', ['text', 'documents', 'samples', 'help']),
    count: numberIn('count', values.count, 1, 1e9) ?? 10,
    seed,
    out,
    batch: numberIn('batch', values.batch, 2, 1000),
    mixed: values.kind === 'mixed',
    document: {
      language: optional('language', values.language, [...LANGUAGE_CODES, ANY_LANGUAGE]),
      country: optional('country', values.country, COUNTRIES),
      kind: values.kind === 'mixed' ? undefined : optional('kind', values.kind, KINDS),
      rows: numberIn('rows', values.rows, 1, 100_000),
      supplierSeed: values.supplier,
      families: optional('split', values.families, SPLITS),
      captions: optional('split', values.captions, SPLITS),
      traps: values.trap
        ?.flatMap((names) => names.split(','))
        .filter((name) => name !== 'none')
        .map((name) => oneOf('trap', name, TRAP_NAMES)),
    },
    file,
  };
}
