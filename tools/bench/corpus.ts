import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { LanguageCode } from '../../src/model/invoice';

export interface CorpusFile {
  name: string;
  path: string;
  language: LanguageCode;
  kind: string;
}

/** The documents of a set, by name, with what their labels say of them. */
export function filesOf(corpus: string, set: string): CorpusFile[] {
  return readdirSync(join(corpus, set))
    .filter((name) => !name.endsWith('.json'))
    .sort()
    .map((name) => {
      const path = join(corpus, set, name);
      const { language, kind } = JSON.parse(readFileSync(path.replace(/\.\w+$/, '.json'), 'utf8')) as CorpusFile;
      return { name, path, language, kind };
    });
}
