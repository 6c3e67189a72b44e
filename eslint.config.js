import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,js}'];

const sdks = {
  regex: '^(leaflet|@geoman-io/|@googlemaps/|terra-draw)',
  message: 'The core knows no map: go through MapPort.',
};
const adapters = { regex: '(^|/)(leaflet|gmaps)(/|$)', message: 'Adapters import the core, never the reverse.' };
const ui = { regex: '(^|/)ui(/|$)', message: 'The `ringfence` entry runs without a DOM, so only adapters import ui/.' };
const clipper = { regex: '(^|/)repair(/|$)', message: 'Only users of `ringfence/repair` load a polygon clipper.' };
const node = { regex: '^node:', message: 'The package also runs in browsers and workers.' };
const leaflet = { regex: '(^|/)leaflet|^@geoman-io/', message: 'One adapter needs nothing of the other.' };
const google = { regex: '(^|/)gmaps(/|$)|^@googlemaps/', message: 'One adapter needs nothing of the other.' };

const forbid = (files, ...patterns) => ({
  files: [files],
  ignores: TESTS,
  rules: { 'no-restricted-imports': ['error', { patterns: [node, ...patterns] }] },
});

export default defineConfig(
  globalIgnores(['dist', 'build']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: "Users' text stays text: build elements and set textContent.",
        })),
      ],
    },
  },
  forbid('packages/core/src/**', sdks, adapters, ui, clipper),
  forbid('packages/core/src/ui/**', sdks, adapters, clipper),
  forbid('packages/core/src/repair/**', sdks, adapters, ui),
  forbid('packages/leaflet/src/**', google, clipper),
  forbid('packages/gmaps/src/**', leaflet, clipper),
  {
    files: ['packages/core/src/**'],
    ignores: ['packages/core/src/ui/**', ...TESTS],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
  {
    files: ['test/**', ...TESTS],
    rules: { '@typescript-eslint/no-explicit-any': 'off', 'no-restricted-properties': 'off' },
  },
);
