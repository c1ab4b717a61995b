import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tsImport } from 'tsx/esm/api';
import type * as Vocabularies from '../../src/locale/vocabularies.ts';
import type { LanguageData, SecondLanguages } from '../../src/offline/protocol.ts';
import { MODULES } from './modules.ts';

// Node itself, which may come to load Vite's configuration, cannot follow the app's imports. Vite's `runnerImport` can,
// but it turns the build that follows into a development one.
const listed = (await tsImport('../../src/locale/vocabularies.ts', import.meta.url)) as typeof Vocabularies;

/** The smaller of a package's two sets. The other adds Tesseract's old engine, which is not used. */
export const folderOf = (name: string): string => `@tesseract.js-data/${name}/4.0.0_best_int`;

const languages = listed.VOCABULARIES.map(({ code, tesseract, borrowsTesseract }) => ({
  code,
  names: [tesseract, borrowsTesseract].flatMap((name) => name ?? []),
}));

export const DATA_NAMES = [...new Set(languages.flatMap(({ names }) => names))];

function dataOf(name: string): LanguageData {
  const bytes = readFileSync(join(MODULES, folderOf(name), `${name}.traineddata.gz`));
  // A gzip file ends with its unpacked size.
  return { name, sizes: [bytes.length, bytes.readUInt32LE(bytes.length - 4)] };
}

/** What the screens know of the languages, so that they need no vocabulary. */
export const secondLanguages = (): SecondLanguages => ({ languages, data: DATA_NAMES.map(dataOf) });
