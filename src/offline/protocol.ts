// What the build, the service worker and the page tell each other.

export const SCRIPT = 'service-worker.js';
export const PAGE = 'index.html';

/** Pages share this lock while they read. The download waits for it, and so leaves them the line. */
export const READING_LOCK = 'tallyproof is reading';

export interface AppFile {
  path: string;
  size: number;
  /** SHA-256, in hexadecimal. */
  hash: string;
}

/** The second reader's data for one language. */
export interface LanguageData {
  name: string;
  /** In bytes. Some hosts have the browser unpack it. */
  sizes: [packed: number, unpacked: number];
}

export interface SecondLanguages {
  /** Each language's code, and the names of the data that is stored when it is picked. */
  languages: { code: string; names: string[] }[];
  data: LanguageData[];
}

export const languagePath = (name: string): string => `vendor/tesseract/${name}.traineddata.gz`;
export const isLanguagePath = (path: string): boolean => path.endsWith('.traineddata.gz');
export const languageCacheOf = (scope: string): string => `tallyproof-languages ${scope}`;

/** All the files of one build, but for the languages' data. */
export interface Version {
  id: string;
  /** The script that its page names. */
  entry: string;
  files: AppFile[];
}

/** `check` asks the version in use to make sure of its files. `take-over` asks a waiting one to replace it. */
export type Order = 'check' | 'take-over';

export type Failure = 'full' | 'incomplete';

/** How far a version's files are stored. */
export type Copy = { state: 'storing'; share: number } | { state: 'ready' | Failure };

export type Report = Copy | { state: 'other-tabs' };
