import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import ts from 'typescript-eslint';

const APPS = ['@sintez/server', '@sintez/web', '@sintez/cli', '@sintez/library'];
const MIDDLE = ['@sintez/coursework', '@sintez/render', '@sintez/documents'];

/** Imports point one way: apps → coursework, render, documents → core. */
const forbid = (files, packages, more = []) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(${packages.join('|')})(/|$)`,
            message: 'Imports point from the apps towards the core.',
          },
          { regex: '^(\\.\\./)+([^/]+/){1,2}src/', message: 'Import another package by its name.' },
          ...more,
        ],
      },
    ],
  },
});

export default ts.config(
  { ignores: ['**/dist', '**/.next*', '**/generated', '**/next-env.d.ts', '.cache', '.sintez'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['apps/web/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  forbid(['packages/core/**'], [...APPS, ...MIDDLE], [{ regex: '^node:', message: 'The core does no I/O.' }]),
  forbid(['packages/{coursework,render,documents}/**'], [...APPS, ...MIDDLE]),
  forbid(['apps/web/**'], ['@sintez/server', '@sintez/cli']),
  forbid(['apps/library/**'], [...APPS, '@sintez/render', '@sintez/documents']),
  forbid(['apps/server/**'], ['@sintez/cli']),
);
