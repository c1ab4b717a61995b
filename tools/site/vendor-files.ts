import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import type { Plugin } from 'vite';
import { compileKernels } from './kernels.ts';
import { MODULES } from './modules.ts';
import { splitOpenCv } from './opencv.ts';
import { DATA_NAMES, folderOf } from './second-languages.ts';

/** Files that the engines fetch at run time: the folder under `vendor/`, the package's folder, and which of its files. */
const FOLDERS: [string, string, RegExp][] = [
  ['pdfjs/cmaps', 'pdfjs-dist/cmaps', /./],
  ['pdfjs/fonts', 'pdfjs-dist/standard_fonts', /./],
  ['pdfjs/iccs', 'pdfjs-dist/iccs', /./],
  ['pdfjs/wasm', 'pdfjs-dist/wasm', /^(?!quickjs)/],
  ['libheif', 'libheif-js/libheif-wasm', /^(libheif-bundle\.mjs|LICENSE)$/],
  ['tesseract', 'tesseract.js/dist', /^worker\.min\.js$/],
  ['tesseract', 'tesseract.js-core', /simd-lstm\.wasm\.js$/],
  ...DATA_NAMES.map((name): [string, string, RegExp] => ['tesseract', folderOf(name), /traineddata/]),
];

export const VENDORED_PACKAGES = [
  '@techstark/opencv-js',
  ...FOLDERS.map(([, folder]) => folder.split('/', folder.startsWith('@') ? 2 : 1).join('/')),
];

const TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.wasm': 'application/wasm',
};

async function readFiles(): Promise<Map<string, string | Buffer>> {
  const { script, wasm } = splitOpenCv(readFileSync(join(MODULES, '@techstark/opencv-js/dist/opencv.js'), 'utf8'));
  return new Map<string, string | Buffer>([
    ['vendor/kernels.wasm', await compileKernels()],
    ['vendor/opencv/opencv.mjs', script],
    ['vendor/opencv/opencv.wasm', wasm],
    ...FOLDERS.flatMap(([target, folder, pattern]) =>
      readdirSync(join(MODULES, folder))
        .filter((name) => pattern.test(name))
        .map((name) => [`vendor/${target}/${name}`, readFileSync(join(MODULES, folder, name))] as const),
    ),
  ]);
}

/** Serves and ships the engines' own files, so that none is fetched from another origin. */
export function vendorFiles(): Plugin {
  return {
    name: 'vendor-files',
    configureServer(server) {
      let files: ReturnType<typeof readFiles> | undefined;
      server.middlewares.use(async (request, response, next) => {
        const path = (request.url ?? '').replace(/^\/|\?.*/g, '');
        const file = path.startsWith('vendor/') && (await (files ??= readFiles())).get(path);
        if (!file) return next();
        response.setHeader('Content-Type', TYPES[extname(path)] ?? 'application/octet-stream');
        response.end(file);
      });
    },
    async generateBundle() {
      for (const [fileName, source] of await readFiles()) this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
