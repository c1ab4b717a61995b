/** The sizes, in pixels, and the weights that the style sheets use. */
const SIZES = [11, 12, 13, 14, 15, 16, 17, 20];
const WEIGHTS = [400, 600];

const whenIdle = (): Promise<unknown> =>
  new Promise((resolve) => ('requestIdleCallback' in globalThis ? requestIdleCallback : setTimeout)(resolve));

/**
 * The first text in each size and weight blocks the page until another process has found its font. That takes a tenth
 * of a second once the readers fill the cores, and next to nothing before, so it is done while the page is idle.
 */
export async function warmFonts(): Promise<void> {
  const sample = Object.assign(document.createElement('span'), { textContent: 'Aa 0 … “−›”', ariaHidden: 'true' });
  for (const size of SIZES)
    for (const weight of WEIGHTS) {
      await whenIdle();
      sample.style.cssText = `position: fixed; visibility: hidden; font-size: ${size}px; font-weight: ${weight}`;
      document.body.appendChild(sample).getBoundingClientRect();
      sample.remove();
    }
}
