// What the build, the service worker and the page tell each other.

export const SCRIPT = 'service-worker.js';
export const PAGE = 'index.html';

/** Pages share this lock while they read. The download waits for it, and so leaves them the line. */
export const READING_LOCK = 'tallyproof is reading';

export interface AppFile {
  path: string;
  size: number;
  /** SHA-256, in hexadecimal. A `.gz` file has a second one, since some hosts have the browser unpack it. */
  hashes: string[];
}

/** All the files of one build. */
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
