import envPaths from 'env-paths';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { KnownPages } from '../../src/pipeline/compare';

/** What a page's words, rules and regions depend on. The graph network is not among it: it marks the pages anew. */
const READING = [
  'package-lock.json',
  'public/models/reader.onnx',
  'public/models/reader.json',
  'public/models/tables.onnx',
  'tools/site/pdf-parser.ts',
  'src/intake',
  'src/vision',
  'src/ocr',
  'src/read',
  'src/layout/regions',
];
const NOT_READING = /\.test\.ts$|[/\\]read[/\\](graph|classify-words)/;

const filesAt = (path: string): string[] =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesAt(join(path, name)))
    : [path];

const digestOf = (paths: string[]): string =>
  paths.reduce((hash, path) => hash.update(readFileSync(path)), createHash('sha256')).digest('hex');

/** An installed package has no source, but its page names each script by a hash of its content. */
function readerVersion(app: string): string {
  if (!existsSync(join(app, '../src'))) return digestOf([join(app, 'index.html'), ...filesAt(join(app, 'models'))]);
  return digestOf(READING.flatMap((path) => filesAt(join(app, '..', path))).filter((path) => !NOT_READING.test(path)));
}

/** Files' read pages, by their bytes. An entry that another version of the readers wrote is written over. */
export class PageCache {
  private readonly version: string;

  constructor(
    app: string,
    readonly folder = envPaths('tallyproof', { suffix: '' }).cache,
  ) {
    this.version = readerVersion(app);
  }

  get(file: string): KnownPages {
    try {
      const { version, pages } = JSON.parse(readFileSync(this.entryOf(file), 'utf8')) as {
        version: string;
        pages: KnownPages;
      };
      return version === this.version ? pages : {};
    } catch {
      return {};
    }
  }

  /** The pages hold an invoice's words, so only their owner may read them. */
  put(file: string, pages: KnownPages): void {
    const entry = this.entryOf(file);
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    writeFileSync(`${entry}.${process.pid}`, JSON.stringify({ version: this.version, pages }), { mode: 0o600 });
    renameSync(`${entry}.${process.pid}`, entry);
  }

  private entryOf = (file: string): string => join(this.folder, `${digestOf([file])}.json`);
}
