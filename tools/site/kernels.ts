import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../../src/vision/kernels/index.ts', import.meta.url));
const FLAGS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];

/** The picture kernels as WebAssembly. The compiler also checks their types, which `tsc` does not know. */
export async function compileKernels(): Promise<Buffer<ArrayBuffer>> {
  const compiler = await import('assemblyscript/asc');
  let wasm: Buffer<ArrayBuffer> | undefined;
  const { error, stderr } = await compiler.main([SOURCE, ...FLAGS, '--outFile', 'kernels.wasm'], {
    writeFile: (_name, contents) => void (wasm = Buffer.from(contents)),
  });
  if (error || !wasm) throw new Error(`The picture kernels do not compile.\n${stderr.toString()}`);
  return wasm;
}
