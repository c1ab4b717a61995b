import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of `src` that each one may import. Only `pipeline` knows the order of the stages. */
const MAY_IMPORT = {
  model: [],
  locale: ['model'],
  intake: ['model', 'locale'],
  vision: ['model'],
  ocr: ['model', 'locale'],
  layout: ['model', 'locale'],
  graph: ['model', 'locale'],
  propose: ['model', 'locale'],
  decide: ['model', 'locale'],
  split: ['model', 'locale', 'propose'],
  export: ['model', 'locale'],
  library: ['model', 'locale'],
  offline: ['model'],
  pipeline: ['model', 'locale', 'intake', 'vision', 'ocr', 'layout', 'graph', 'propose', 'split', 'decide', 'library'],
  ui: ['model', 'locale', 'pipeline', 'library', 'export', 'offline'],
};

const boundaries = Object.entries(MAY_IMPORT).flatMap(([folder, allowed]) => {
  const barred = Object.keys(MAY_IMPORT).filter((other) => other !== folder && !allowed.includes(other));
  const message = `src/${folder} may import only from: ${allowed.join(', ') || 'itself'}.`;
  // By depth, since a folder of `ui` may share its name with one of `src`.
  return [1, 2, 3].map((depth) => ({
    files: [`src/${folder}${'/*'.repeat(depth)}`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: `^(\\.\\./){${depth}}(${barred.join('|')})/`, message }] },
      ],
    },
  }));
});

export default defineConfig(
  { ignores: ['dist', 'build', 'test-results', 'playwright-report', '**/.venv'] },
  js.configs.recommended,
  ts.configs.strict,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  { files: ['**/*.js'], rules: { 'no-undef': 'off' } },
  { files: ['**/*.test.ts', 'e2e/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**'],
    ignores: ['src/model/start-worker.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name=/^(Shared)?Worker$/]',
          message: 'Use startWorker, so that the content security policy holds in the worker.',
        },
      ],
    },
  },
  boundaries,
);
