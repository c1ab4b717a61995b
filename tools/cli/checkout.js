// Plain JavaScript without dependencies: it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** An installed package holds the built files and no source. */
const IS_CHECKOUT = existsSync(join(ROOT, 'src'));

/** @type {(command: string, args: string[], shell?: boolean) => void} */
function run(command, args, shell = false) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], shell });
  if (status !== 0) process.exit(2);
}

/** @type {(path: string) => number} */
function lastChange(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(join(path, name))));
}

/** @type {(product: string, sources: string[], args: string[]) => void} */
function build(product, sources, args) {
  const changed = (/** @type {string} */ path) => lastChange(join(ROOT, path));
  if (!IS_CHECKOUT || changed(product) > Math.max(...[...sources, 'vite.config.ts', 'package-lock.json'].map(changed)))
    return;
  run(process.execPath, [join(ROOT, 'node_modules/vite/bin/vite.js'), 'build', '--logLevel', 'warn', ...args]);
}

/** Installs the dependencies, unless each one is there in the version that the lock file gives. */
export function install() {
  if (!IS_CHECKOUT) return;
  const read = (/** @type {string} */ path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
  const { packages } = read('package-lock.json');
  const isInstalled = (/** @type {string} */ name) => {
    const manifest = `node_modules/${name}/package.json`;
    return existsSync(join(ROOT, manifest)) && read(manifest).version === packages[`node_modules/${name}`].version;
  };
  if (Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies }).every(isInstalled)) return;
  console.error('Installing the dependencies…');
  // Without warnings: pdfjs-dist asks for Node 22, but the app runs it in the browser.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  run('npm', ['ci', ...flags], process.platform === 'win32');
}

export function buildCommand() {
  build(
    'build/main.js',
    ['tools/cli', 'tools/evaluate', 'tools/explain', 'tools/site', 'src'],
    ['--ssr', 'tools/cli/main.ts'],
  );
}

/** Gives the folder of the built app. */
export function buildApp() {
  build('dist/index.html', ['src', 'public', 'index.html', 'tools/site'], []);
  return join(ROOT, 'dist');
}
