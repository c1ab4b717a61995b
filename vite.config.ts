import react from '@vitejs/plugin-react';
import { defaultExclude, defineConfig } from 'vitest/config';
import { firstScreen } from './tools/site/first-screen.ts';
import { licences } from './tools/site/licences.ts';
import { PDF_PARSER, pdfParser } from './tools/site/pdf-parser.ts';
import { policyTag } from './tools/site/policy-tag.ts';
import { secondLanguages } from './tools/site/second-languages.ts';
import { serviceWorker } from './tools/site/service-worker.ts';
import { vendorFiles } from './tools/site/vendor-files.ts';

const { inPage, inWorker } = licences();

/** These replace modules with `vi.mock`. All other tests share their modules, which saves loading them for each file. */
const MOCKING_TESTS = ['src/ocr/tesseract.test.ts', 'src/ui/state/acts.test.ts'];

export default defineConfig(({ isSsrBuild }) =>
  // The server-side build is the `tallyproof` command, which Node 20 cannot run as TypeScript.
  isSsrBuild
    ? {
        publicDir: false,
        build: { outDir: 'build', license: { fileName: 'licences.md' } },
        // An installed package has only these beside it.
        ssr: { noExternal: true, external: ['cli-progress', 'playwright-core', 'sirv'] },
      }
    : {
        base: './',
        define: { SECOND_LANGUAGES: JSON.stringify(secondLanguages()) },
        plugins: [react(), vendorFiles(), pdfParser(), policyTag(), inPage(), firstScreen(), serviceWorker()],
        worker: { format: 'es', plugins: () => [pdfParser(), inWorker()] },
        build: {
          chunkSizeWarningLimit: 4000,
          reportCompressedSize: false,
          rolldownOptions: { checks: { bundlerTimings: false } },
        },
        test: {
          testTimeout: 60_000,
          server: { deps: { inline: [PDF_PARSER] } },
          projects: [
            {
              extends: true,
              test: {
                name: 'shared',
                include: ['{src,tools}/**/*.test.ts'],
                exclude: [...defaultExclude, ...MOCKING_TESTS],
                isolate: false,
              },
            },
            { extends: true, test: { name: 'mocking', include: MOCKING_TESTS } },
            // The traps' second run.
            {
              extends: true,
              test: {
                name: 'networks',
                include: ['src/pipeline/traps/*.test.ts'],
                provide: { networks: true },
                isolate: false,
              },
            },
          ],
        },
      },
);
