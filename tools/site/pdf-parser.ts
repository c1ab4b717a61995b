import type { Plugin } from 'vite';

/** The development server adds a version. Asked for with `?url`, the file stays as it is. */
export const PDF_PARSER = /pdfjs-dist\/legacy\/build\/pdf\.worker\.mjs(\?v=\w+)?$/;

const CLASSES = ['BaseStream', 'Dict', 'FlateStream', 'Page', 'PartialEvaluator', 'PDFDocument', 'Ref', 'Stream'];
const LOGGERS = ['info', 'warn'];

const ADDED = `
// Changed for Tallyproof: it exports these classes, and hands its messages to a listener.
export { ${CLASSES.join(', ')} };
export function listen(listener) { ${LOGGERS.join(' = ')} = (told) => listener(String(told)); }
`;

/**
 * pdf.js shows what it can of a damaged file and tells its caller nothing. This opens its parser to
 * `src/intake/pdf/damage`, as `pdfjs-worker.d.ts` describes.
 */
export const pdfParser = (): Plugin => ({
  name: 'pdf-parser',
  config: () => ({ optimizeDeps: { exclude: ['pdfjs-dist'] } }),
  transform: {
    filter: { id: PDF_PARSER },
    handler(source) {
      for (const declared of [
        ...CLASSES.map((name) => `class ${name} `),
        ...LOGGERS.map((name) => `function ${name}(`),
      ])
        if (!source.includes(`\n${declared}`)) throw new Error(`pdf.js has changed: it lacks ${declared}`);
      return { code: source + ADDED, map: { mappings: '' } };
    },
  },
});
