// AssemblyScript, not TypeScript: the loops that touch every pixel, sixteen at a time. OpenCV.js has no SIMD.
// A picture is an address, and a loop may read and write up to 64 bytes past its end. See ../pixels.ts.
export { brightness, shrink, transpose } from './copy';
export { depthBelow, reaching, steepestSteps, tileMaxima } from './ink';
export { spread } from './spread';
export { warp } from './warp';

/** Where the memory begins that the kernels do not use for themselves. */
export function firstFree(): usize {
  return __heap_base;
}
