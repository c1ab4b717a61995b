import type { Exported, Exporter, Item } from './exporter';
import { distinctNames } from './file-name';
import { joinedResult, resultText, toResult, type Result } from './json';

/** The result of one file, or of the files of one mail or archive. */
export function resultOf([first, ...others]: [Exported, ...Exported[]]): Result {
  if (!first.origin) return toResult(first);
  const parts = [first, ...others].map((reading) => ({ path: reading.origin?.path ?? reading.name, reading }));
  return joinedResult(first.origin.name, parts);
}

/** `<file name>.json` for each file, mail or archive. */
export default {
  prepare: (item) => item,
  *write(items, { files }) {
    const chosen = new Set(items.map(({ invoice }) => invoice));
    const sources = new Map<string, [Exported, ...Exported[]]>();
    for (const whole of files) {
      const file = { ...whole, invoices: whole.invoices.filter((invoice) => chosen.has(invoice)) };
      const id = file.origin?.id ?? file.id;
      if (!sources.get(id)?.push(file)) sources.set(id, [file]);
    }
    const nameFor = distinctNames();
    for (const parts of sources.values()) {
      const result = resultOf(parts);
      yield new File([resultText(result)], nameFor(result.source.name, '.json'), { type: 'application/json' });
    }
  },
} satisfies Exporter<Item>;
