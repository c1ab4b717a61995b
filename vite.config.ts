import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { licences } from './tools/site/licences.ts';
import { policyTag } from './tools/site/policy-tag.ts';
import { serviceWorker } from './tools/site/service-worker.ts';
import { vendorFiles } from './tools/site/vendor-files.ts';

const { inPage, inWorker } = licences();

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
        plugins: [react(), vendorFiles(), policyTag(), inPage(), serviceWorker()],
        worker: { format: 'es', plugins: () => [inWorker()] },
        build: {
          chunkSizeWarningLimit: 4000,
          reportCompressedSize: false,
          rolldownOptions: { checks: { bundlerTimings: false } },
        },
        test: { include: ['{src,tools}/**/*.test.ts'], testTimeout: 60_000 },
      },
);
