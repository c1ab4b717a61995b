import { buildApp } from '../tools/cli/checkout.js';
import { serveFolder } from '../tools/cli/server';

/** Serves the built app on a free port, so that two checkouts can be tested at once. Gives the way to stop. */
export default async function serveApp(): Promise<() => void> {
  const { url, close } = await serveFolder(buildApp(), 0);
  process.env.TALLYPROOF_TEST_URL = url;
  return close;
}
