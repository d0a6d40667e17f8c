import css from '@eslint/css';
import js from '@eslint/js';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import tseslint from 'typescript-eslint';

// Data flows one way: a folder imports only from those before it.
const LAYERS = [
  'diagnostics',
  'syntax',
  'input',
  'parse',
  'analyze',
  'postgres',
  'runtime',
  'simplify',
  'transform',
  'project',
  'verify',
  'testing',
  'script',
  'report',
  'cli',
];

const layering = LAYERS.map((layer, index) => ({
  files: [`src/${layer}/**/*.ts`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          ...LAYERS.slice(index + 1).map((later) => ({
            regex: `^(\\.\\./)+${later}/`,
            message: `${layer} comes before ${later}.`,
          })),
          ...(layer === 'parse'
            ? []
            : [{ regex: 'antlr4ts|parse/generated/', message: 'Only parse/ sees ANTLR.' }]),
        ],
      },
    ],
  },
}));

export default tseslint.config(
  { ignores: ['dist', 'src/*/generated'] },
  { files: ['**/*.{js,ts}'], extends: [js.configs.recommended, tseslint.configs.strict] },
  {
    files: ['**/*.css'],
    plugins: { css },
    language: 'css/css',
    // The page's variables are defined in one file, and used in the others.
    rules: {
      ...css.configs.recommended.rules,
      'css/no-invalid-properties': ['error', { allowUnknownVariables: true }],
      'css/use-baseline': ['error', { available: 'newly' }],
    },
  },
  {
    languageOptions: {
      globals: {
        console: 'readonly',
        process: 'readonly',
        performance: 'readonly',
        URL: 'readonly',
        Buffer: 'readonly',
      },
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layering,
  {
    // A rule reaches the nodes inside its own through a `dispatch.ts`.
    files: ['src/{analyze,simplify,transform}/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
);
