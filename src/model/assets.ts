/**
 * The address of a file that the app serves: one from `public/`, or an engine's file under `vendor/`.
 * Built scripts all lie in `assets/`, so this holds in workers and under any sub-path.
 */
export function assetUrl(path: string): string {
  const script = import.meta.url;
  return new URL(import.meta.env.DEV ? `/${path}` : `../${path}`, script).href;
}
