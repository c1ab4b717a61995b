#!/usr/bin/env node
import { buildApp, buildCommand, install } from './checkout.js';

install();
buildCommand();

// npm runs a script in the package's folder; the paths on its command line are meant from where it was typed.
if (process.env.npm_lifecycle_script?.includes('tools/cli/tallyproof.js') && process.env.INIT_CWD)
  process.chdir(process.env.INIT_CWD);

/** @type {typeof import('./main.ts')} */
const { main } = await import(new URL('../../build/main.js', import.meta.url).href);
process.exitCode = await main(process.argv.slice(2), buildApp);
