import { assetUrl } from '../model/assets';
import { engine } from '../model/engine';

type Name =
  | 'brightness'
  | 'shrink'
  | 'transpose'
  | 'spread'
  | 'warp'
  | 'depthBelow'
  | 'tileMaxima'
  | 'reaching'
  | 'steepestSteps';
type Kernels = Record<Name, (...values: number[]) => void> & { memory: WebAssembly.Memory; firstFree(): number };

/** Bytes for a kernel to write in: for its result, or for its own use. */
export interface Room {
  bytes: number;
}

/** A kernel may read and write this many bytes past the end of what it is given. */
const SLACK = 64;
const MEMORY_PAGE = 1 << 16;

let kernels: Kernels | undefined;

export async function startKernels(wasm: BufferSource): Promise<void> {
  kernels = (await WebAssembly.instantiate(wasm)).instance.exports as Kernels;
}

/** The build makes this file from `kernels/`: see tools/site/kernels.ts. */
async function fetchAndStart(): Promise<void> {
  const response = await fetch(assetUrl('vendor/kernels.wasm'));
  if (!response.ok) throw new Error('the picture kernels could not be loaded');
  await startKernels(await response.arrayBuffer());
}

export const loadKernels = engine('kernels.wasm', async () => (kernels ? undefined : fetchAndStart()));

export const room = (bytes: number): Room => ({ bytes });

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView, memory: WebAssembly.Memory): Uint8Array {
  const bytes = new Uint8Array(buffer, byteOffset, byteLength);
  // An earlier result would be lost when the memory grows, or be overwritten by what is laid before it.
  return buffer === memory.buffer ? bytes.slice() : bytes;
}

/**
 * Calls a kernel, once `loadKernels` has resolved. An array or a room reaches it as an address. Gives what it has left
 * in the first room, which may be passed to the next call, and does not hold after it.
 */
export function run(name: Name, ...values: (number | ArrayBufferView | Room)[]): Uint8Array {
  if (!kernels) throw new Error('the picture kernels have not been loaded');
  let end = SLACK * Math.ceil(kernels.firstFree() / SLACK);
  const passed = values.map((value) => {
    if (typeof value === 'number') return value;
    const start = end;
    end += SLACK * (1 + Math.ceil(('bytes' in value ? value.bytes : value.byteLength) / SLACK));
    return start;
  });
  const { memory } = kernels;
  const own = values.map((value) => (ArrayBuffer.isView(value) ? bytesOf(value, memory) : value));
  if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / MEMORY_PAGE));
  const heap = new Uint8Array(memory.buffer);
  let result: Uint8Array | undefined;
  own.forEach((value, index) => {
    const at = passed[index] ?? 0;
    if (typeof value === 'number') return;
    if ('bytes' in value) result ??= heap.subarray(at, at + value.bytes);
    else heap.set(value, at);
  });
  kernels[name](...passed);
  return result ?? new Uint8Array();
}
