import type { Plugin } from 'vite';
import { POLICY } from './policy.ts';

/** Writes the policy into the page, for hosts that send no header. The development server needs inline scripts. */
export const policyTag = (): Plugin => ({
  name: 'policy-tag',
  apply: 'build',
  // It holds only for what follows it.
  transformIndexHtml: (html) =>
    html.replace(/<meta charset.*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
});
