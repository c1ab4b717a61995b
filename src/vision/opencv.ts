import type * as OpenCv from '@techstark/opencv-js';
import { assetUrl } from '../model/assets';
import { engine } from '../model/engine';

export type Mat = OpenCv.Mat;

/** OpenCV, once `loadOpenCv` has resolved. */
export let cv: typeof OpenCv;

/** Takes the module that OpenCV's script exports, and waits until it has started. */
export function startOpenCv(module: unknown): Promise<void> {
  // The module is a thenable that resolves to itself, so awaiting it would never end.
  return new Promise((resolve) =>
    (module as { then(started: () => void): void }).then(() => {
      cv = module as typeof OpenCv;
      resolve();
    }),
  );
}

/** The build makes these two files from the package's one: see tools/site/opencv.ts. */
async function fetchAndStart(): Promise<void> {
  const [script, response] = await Promise.all([
    import(/* @vite-ignore */ assetUrl('vendor/opencv/opencv.mjs')) as Promise<{ default(settings: object): unknown }>,
    fetch(assetUrl('vendor/opencv/opencv.wasm')),
  ]);
  if (!response.ok) throw new Error('OpenCV could not be loaded');
  const wasmBinary = await response.arrayBuffer();
  // The module never rejects: it tells only `onAbort` of WebAssembly that does not compile.
  await new Promise((resolve, onAbort) => void startOpenCv(script.default({ wasmBinary, onAbort })).then(resolve));
}

export const loadOpenCv = engine('OpenCV', async () => (cv ? undefined : fetchAndStart()));

/** Runs `work`, then frees all that it passed through `own`: WebAssembly memory is not collected. */
export function withMats<Result>(work: (own: <Item extends { delete(): void }>(item: Item) => Item) => Result): Result {
  const owned: { delete(): void }[] = [];
  try {
    return work((item) => (owned.push(item), item));
  } finally {
    for (const item of owned) item.delete();
  }
}
