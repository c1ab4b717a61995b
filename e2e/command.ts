import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../tools/cli/tallyproof.js', import.meta.url));
export const SAMPLE = fileURLToPath(new URL('../public/samples/invoice.pdf', import.meta.url));

/** Runs the command to its end. */
export const tallyproof = (args: string[], env = {}) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', env: { ...process.env, ...env } });
