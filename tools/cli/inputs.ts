import { accessSync, constants, readdirSync, statSync, type Stats } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { CommandError } from './command-error';
import { t } from './words';

export interface Input {
  path: string;
  /** The result's file, relative to the output folder. */
  resultName: string;
}

/** Undefined for what cannot be opened. That is kept as an input, to be refused by its name. */
function statsOf(path: string): Stats | undefined {
  try {
    accessSync(path, constants.R_OK);
    return statSync(path);
  } catch {
    return undefined;
  }
}

function filesIn(folder: string, out?: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      const stats = statsOf(path);
      if (stats && entry.isDirectory()) return path === out ? [] : filesIn(path, out);
      // A link to a folder could lead in circles.
      const isFile = stats?.isFile() ?? true;
      return isFile && !/\.(json|md|explain\.html)$/i.test(entry.name) ? [path] : [];
    });
}

/** The files that the arguments name. The results of a sub-folder go to a sub-folder of the same name. */
export function listInputs(paths: string[], out?: string): Input[] {
  const inputs = new Map<string, Input>();
  for (const given of paths.map((path) => resolve(path))) {
    const isFolder = statsOf(given)?.isDirectory();
    for (const path of isFolder ? filesIn(given, out && resolve(out)) : [given]) {
      const resultName = `${isFolder ? relative(given, path) : basename(path)}.json`;
      const rival = inputs.get(resultName)?.path;
      if (rival && rival !== path)
        throw new CommandError(t('command.sameResultName', { first: rival, second: path, result: resultName }));
      inputs.set(resultName, { path, resultName });
    }
  }
  return [...inputs.values()];
}
