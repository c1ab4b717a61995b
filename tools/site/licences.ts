import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { MODULES } from './modules.ts';
import { VENDORED_PACKAGES } from './vendor-files.ts';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Packages that ship inside another file: tesseract.js's worker, and the fonts of the sample PDF. */
const EMBEDDED = [
  ...['bmp-js', 'idb-keyval', 'is-url', 'regenerator-runtime', 'wasm-feature-detect', 'zlibjs'],
  ...['@expo-google-fonts/carlito', 'dejavu-fonts-ttf'],
];

const kept = (name: string): string => here(`licences/${name}.txt`);
const APACHE = join(MODULES, 'tesseract.js-core/LICENSE');

/** What is compiled into an engine or ships beside it, and the file with its terms. No package's own file has these. */
const PARTS: [string, string][] = [
  ['Tesseract, and its language data', APACHE],
  ...['leptonica', 'libjpeg', 'libpng', 'libtiff', 'libwebp', 'openlibm', 'buffer', 'base64-js', 'ieee754'].map(
    (name): [string, string] => [`${name}, in tesseract.js`, kept(name)],
  ),
  ['zlib, in tesseract.js and OpenCV', kept('zlib')],
  ['Protocol Buffers, in OpenCV', kept('protobuf')],
  ['ZXing-C++, in zxing-wasm', APACHE],
  ['libheif and libde265, in libheif-js', join(MODULES, 'libheif-js/libheif-wasm/LICENSE')],
  ['ONNX Runtime', kept('onnxruntime')],
  ["ONNX Runtime's parts, for all its platforms", kept('onnxruntime-parts')],
];

const PREFACE = `Tallyproof, and the licences of all that it ships.

This software is based in part on the work of the Independent JPEG Group.
libheif and libde265 are under the GNU LGPL 3. They are one separate file, vendor/libheif/libheif-bundle.mjs, which you
may replace. Their source: https://github.com/strukturag/libheif, https://github.com/strukturag/libde265 and
https://github.com/catdad-experiments/libheif-js.`;

const section = (title: string, ...texts: string[]): string =>
  [`${'='.repeat(80)}\n${title}\n${'='.repeat(80)}`, ...texts].join('\n\n');
const textOf = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();
const textsIn = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map(({ name }) => textOf(join(folder, name)));

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

function packageSection(folder: string): string {
  const { name, version, license, author } = JSON.parse(textOf(join(folder, 'package.json'))) as Manifest;
  const texts = textsIn(folder);
  if (!license && texts.length === 0) throw new Error(`${name} ships with the app, but states no licence.`);
  const by = author ? `By ${typeof author === 'string' ? author : author.name}. ` : '';
  return section(
    `${name} ${version} (${license ?? 'see its text'})`,
    ...(texts.length > 0 ? texts : [`${by}The package names its licence, and holds no text of it.`]),
  );
}

function licencesText(bundled: Iterable<string>): string {
  const folders = [...bundled, ...[...VENDORED_PACKAGES, ...EMBEDDED].map((name) => join(MODULES, name))];
  const sections = [
    PREFACE,
    section('Tallyproof, with its models and samples', textOf(here('../../LICENSE'))),
    ...[...new Set(folders.map(packageSection))].sort(),
    ...['cmaps', 'standard_fonts', 'iccs', 'wasm'].map((name) =>
      section(`pdfjs-dist/${name}`, ...textsIn(join(MODULES, 'pdfjs-dist', name))),
    ),
    ...PARTS.map(([title, path]) => section(title, textOf(path))),
  ];
  // The byte-order mark tells the encoding where a host does not.
  return `\uFEFF${sections.join('\n\n')}\n`;
}

/** Writes `licences.txt`. Vite's own list leaves out the workers, where most of the libraries are. */
export function licences(): { inWorker(): Plugin; inPage(): Plugin } {
  const bundled = new Set<string>();
  const collect = (ids: Iterable<string>): void => {
    for (const id of ids) {
      const [folder] = /^[^\0]*\/node_modules\/(@[^/]+\/)?[^/]+/.exec(id.replaceAll('\\', '/')) ?? [];
      if (folder) bundled.add(folder);
    }
  };
  return {
    inWorker: () => ({
      name: 'licences-in-worker',
      generateBundle() {
        collect(this.getModuleIds());
      },
    }),
    // The workers are built first.
    inPage: () => ({
      name: 'licences',
      generateBundle() {
        collect(this.getModuleIds());
        this.emitFile({ type: 'asset', fileName: 'licences.txt', source: licencesText(bundled) });
      },
    }),
  };
}
