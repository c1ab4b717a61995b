import { env, InferenceSession } from 'onnxruntime-web/wasm';
import { assetUrl } from '../model/assets';

export { Tensor } from 'onnxruntime-web/wasm';

/** Starts an ONNX model. All of a worker's models share one WebAssembly runtime. */
export function startSession(model: Uint8Array): Promise<InferenceSession> {
  // The pool already gives each core a worker.
  env.wasm.numThreads = 1;
  // The export has optimised the graph. Doing so here has the browser compile the optimiser, which takes seconds.
  return InferenceSession.create(model, { graphOptimizationLevel: 'disabled' });
}

/** The bytes of a file in `public/models`. */
export async function fetchModel(name: string): Promise<Uint8Array> {
  const response = await fetch(assetUrl(`models/${name}`));
  if (!response.ok) throw new Error(`the model ${name} could not be loaded`);
  return new Uint8Array(await response.arrayBuffer());
}
