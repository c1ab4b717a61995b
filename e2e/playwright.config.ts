import { defineConfig } from '@playwright/test';
import { browserPath, QUIET_FLAGS } from '../tools/cli/browser';

/**
 * V8 recompiles a WebAssembly function once it has run for a while. Most tests end before that pays, so only the
 * hottest functions are recompiled: by default, it takes over two seconds of processor time in each test.
 */
const LATE_RECOMPILING = '--js-flags=--wasm-tiering-budget=1000000000';

export default defineConfig({
  globalSetup: './serve-app.ts',
  outputDir: '../test-results',
  reporter: 'list',
  workers: 2,
  // The limits only end a test that hangs. They leave room for OCR on a busy machine.
  timeout: 300_000,
  expect: { timeout: 30_000 },
  use: {
    // Playwright's workers load this file again, after the global set-up has set the variable.
    baseURL: process.env.TALLYPROOF_TEST_URL,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 60_000,
    // Only the tests of working offline pay for storing the app.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: browserPath(), args: [...QUIET_FLAGS, LATE_RECOMPILING] },
  },
});
