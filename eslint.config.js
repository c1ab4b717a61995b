import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of `src` that each one may import, beside `messages` and `model`. Only `pipeline` knows the order of the stages. */
const MAY_IMPORT = {
  messages: [],
  model: [],
  locale: [],
  intake: ['locale'],
  vision: [],
  ocr: ['locale'],
  layout: ['locale'],
  annotate: ['locale'],
  read: ['locale', 'intake', 'vision', 'ocr', 'layout', 'annotate'],
  propose: ['locale', 'annotate'],
  decide: ['locale'],
  split: ['locale', 'annotate', 'decide'],
  learn: ['locale', 'annotate', 'propose', 'decide'],
  pipeline: ['locale', 'intake', 'read', 'layout', 'annotate', 'split', 'propose', 'decide', 'learn'],
  edit: ['locale', 'layout', 'annotate', 'split', 'propose', 'decide', 'pipeline'],
  books: ['locale'],
  export: ['locale', 'books'],
  library: ['locale'],
  offline: [],
  workers: ['intake', 'ocr', 'read', 'layout', 'learn', 'pipeline', 'edit', 'library'],
  ui: ['locale', 'intake', 'layout', 'learn', 'edit', 'workers', 'books', 'export', 'library', 'offline'],
};

const boundaries = Object.entries(MAY_IMPORT).flatMap(([folder, own]) => {
  const allowed = folder === 'messages' ? own : ['messages', 'model', ...own];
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

const BARE_WORKER = {
  selector: 'NewExpression[callee.name=/^(Shared)?Worker$/]',
  message: 'Use startWorker, so that the content security policy holds in the worker.',
};

const WRITTEN_STATUS = {
  selector:
    'ObjectExpression > Property[key.name="status"][value.type=/^(Literal|ConditionalExpression|TSAsExpression)$/]',
  message: 'Only src/decide/status.ts writes a status. Give the value a ground or a veto.',
};

const LETTER = String.raw`/\p{L}/u`;
const WORDS = `:matches(Literal[raw=/^['"]/][value=${LETTER}], TemplateLiteral:has(> TemplateElement[value.cooked=${LETTER}]))`;
const READ_ATTRIBUTE = 'JSXAttribute[name.name=/^(aria-label|title|placeholder|alt)$/]';
const SHOWN = `:matches(JSXElement, JSXFragment, ${READ_ATTRIBUTE}) > JSXExpressionContainer`;
const CHOICE = ':matches(ConditionalExpression, LogicalExpression)';

/** Words that are written into the markup: as they are, in braces, or as a branch of a choice there. */
const BARE_WORDS = [
  `JSXText[value=${LETTER}]`,
  `${READ_ATTRIBUTE} > ${WORDS}`,
  ...[0, 1, 2, 3].map((depth) => `${SHOWN}${` > ${CHOICE}`.repeat(depth)} > ${WORDS}`),
].map((selector) => ({ selector, message: 'Put what a user reads in src/messages/en, and show it with t().' }));

export default defineConfig(
  { ignores: ['dist', 'build', 'test-results', 'playwright-report', '**/.venv'] },
  js.configs.recommended,
  ts.configs.strict,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: { 'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }] },
  },
  { files: ['**/*.js'], rules: { 'no-undef': 'off' } },
  { files: ['**/*.test.ts', 'e2e/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  { files: ['src/ui/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**'],
    ignores: ['src/model/start-worker.ts'],
    rules: { 'no-restricted-syntax': ['error', BARE_WORKER] },
  },
  {
    files: ['src/**'],
    ignores: ['src/model/start-worker.ts', 'src/decide/status.ts', 'src/testing/**', '**/*.test.ts'],
    rules: { 'no-restricted-syntax': ['error', BARE_WORKER, WRITTEN_STATUS] },
  },
  {
    files: ['src/ui/**/*.tsx'],
    rules: { 'no-restricted-syntax': ['error', BARE_WORKER, WRITTEN_STATUS, ...BARE_WORDS] },
  },
  boundaries,
);
