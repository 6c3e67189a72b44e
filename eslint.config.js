import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layersRule } from './scripts/layers-rule.js';
import { publicImportsRule } from './scripts/public-imports-rule.js';

const TESTS = ['**/*.test.{ts,js}'];

/** The folders of the core. Each imports only from those before it. */
const LAYERS = [
  'base',
  'input',
  'edges',
  'fence',
  'geojson',
  'measure',
  'relations',
  'validity',
  'reshape',
  'formats',
  'tracking',
  'camera',
  'painted',
  'drawing',
  'ports',
  'dom',
  'tools',
  'reshape-tools',
];

/** Only the users of their entries pay for these, so only the folders listed, optional too, import their code. */
const OPTIONAL = { reshape: ['reshape-tools', 'formats/write'], formats: [], 'reshape-tools': [] };

const sdks = {
  regex: '^(leaflet|@geoman-io/|@googlemaps/|maplibre-gl|terra-draw)',
  message: 'The core knows no map: go through MapPort.',
};
const adapters = {
  regex: '(^|/)(leaflet|gmaps|maplibre)(/|$)',
  message: 'Adapters import the core, never the reverse.',
};
const node = { regex: '^node:', message: 'The package also runs in browsers and workers.' };
const leaflet = { regex: '(^|/)leaflet|^@geoman-io/', message: 'One adapter needs nothing of the other.' };
const google = { regex: '(^|/)gmaps(/|$)|^@googlemaps/', message: 'One adapter needs nothing of the other.' };
const maplibre = { regex: '(^|/)maplibre', message: 'One adapter needs nothing of the other.' };
const pastBoundary = { regex: '/core/(?!src/adapter$)', message: 'Of the core, an adapter imports only adapter.ts.' };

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
  forbid('packages/core/src/**', sdks, adapters),
  forbid('packages/leaflet/src/**', google, maplibre, pastBoundary),
  forbid('packages/gmaps/src/**', leaflet, maplibre, pastBoundary),
  forbid('packages/maplibre/src/**', leaflet, google, pastBoundary),
  {
    files: ['packages/core/src/*/**'],
    ignores: TESTS,
    plugins: { ringfence: { rules: { layers: layersRule('packages/core/src', LAYERS, OPTIONAL) } } },
    rules: { 'ringfence/layers': 'error' },
  },
  {
    files: ['packages/core/src/**'],
    ignores: ['packages/core/src/{dom,tools}/**', ...TESTS],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'process', 'Buffer'] },
  },
  {
    files: ['examples/**'],
    plugins: { examples: { rules: { 'public-imports': publicImportsRule('examples', ['server', 'starter']) } } },
    rules: { 'examples/public-imports': 'error' },
  },
  {
    // Google's self-check is the project's own contract, run on the live API. It is no code to copy.
    files: ['examples/google.check.ts'],
    rules: { 'examples/public-imports': 'off' },
  },
  {
    files: ['test/**', ...TESTS],
    rules: { '@typescript-eslint/no-explicit-any': 'off', 'no-restricted-properties': 'off' },
  },
);
