import { strToU8, zipSync } from 'fflate';
import type { Exported, Exporter } from './exporter';
import { distinctNames, stemOf } from './file-name';
import { toResult } from './json';

const jsonOf = (file: Exported): string => `${JSON.stringify(toResult(file), null, 2)}\n`;

/** What the command writes: `<file name>.json` for each file. Several go into a ZIP. */
export const jsonFiles: Exporter = {
  label: 'JSON',
  hint: 'Every value with its status, reason and place',
  write(files) {
    const nameFor = distinctNames();
    const results = files.map((file) => ({ name: `${nameFor(file.name)}.json`, json: jsonOf(file) }));
    const [first] = results;
    if (first && results.length === 1) return new File([first.json], first.name, { type: 'application/json' });
    const zip = zipSync(Object.fromEntries(results.map(({ name, json }) => [name, strToU8(json)])));
    return new File([new Uint8Array(zip)], `${stemOf(files)}-json.zip`, { type: 'application/zip' });
  },
};
