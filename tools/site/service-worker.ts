import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Plugin } from 'vite';
import { isLanguagePath, PAGE, SCRIPT, type AppFile, type Version } from '../../src/offline/protocol.ts';

const SOURCE = fileURLToPath(new URL('../../src/offline/service-worker.ts', import.meta.url));

const sha256 = (bytes: Buffer | string): string => createHash('sha256').update(bytes).digest('hex');

function versionIn(folder: string): Version {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    // Hosts do not serve hidden files, such as those that a file manager leaves in `public/`.
    .filter((path) => path !== SCRIPT && !/(^|\/)\./.test(path) && statSync(join(folder, path)).isFile())
    .filter((path) => !isLanguagePath(path))
    .sort()
    .map((path): AppFile => {
      const bytes = readFileSync(join(folder, path));
      return { path, size: bytes.length, hash: sha256(bytes) };
    });
  const [entry] = /assets\/[\w-]+\.js/.exec(readFileSync(join(folder, PAGE), 'utf8')) ?? [];
  if (!entry) throw new Error(`${PAGE} names no script.`);
  return { id: sha256(JSON.stringify(files)).slice(0, 16), entry, files };
}

/** Writes the service worker into a built app, with the list of all that it is to store. */
export async function writeServiceWorker(folder: string): Promise<void> {
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    define: { VERSION: JSON.stringify(versionIn(folder)) },
    build: {
      outDir: folder,
      emptyOutDir: false,
      lib: { entry: SOURCE, formats: ['iife'], name: 'tallyproof', fileName: () => SCRIPT },
    },
  });
}

export const serviceWorker = (): Plugin => ({
  name: 'service-worker',
  apply: 'build',
  writeBundle: ({ dir = 'dist' }) => writeServiceWorker(dir),
});
