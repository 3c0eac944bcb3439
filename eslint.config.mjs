import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of `src`, in the order that data flows. A folder imports only from those before it. */
const LAYERS = [
  'sql',
  'embedded',
  'values',
  'catalog',
  'resolver',
  'planner',
  'innodb',
  'executor',
  'analysis',
  'workspace',
  'live',
  'panel',
  'server',
  'cli',
  'extension',
];
const ENGINE = ['resolver', 'planner', 'innodb', 'executor'];
const isPure = (layer) => LAYERS.indexOf(layer) < LAYERS.indexOf('workspace');

/** Earlier folders that a folder must still know nothing about. */
function hiddenFrom(layer) {
  if (layer === 'innodb') return ['sql', 'embedded', 'resolver', 'planner'];
  return isPure(layer) ? [] : ENGINE;
}

const folders = (names) => `^(\\.\\./)+(${names.join('|')})(/|$)`;

function borders(layer, position) {
  const forbidden = [...LAYERS.slice(position + 1), ...hiddenFrom(layer)];
  const patterns = [
    { regex: folders(forbidden), message: `See docs/architecture.md for what ${layer} may know.` },
  ];
  if (layer !== 'extension')
    patterns.push({ regex: '^vscode$', message: 'Only the extension knows the editor.' });
  if (isPure(layer))
    patterns.push({ regex: '^(node:|mysql2)', message: 'I/O belongs in workspace or live.' });
  const impure = [
    { object: 'Date', property: 'now' },
    { object: 'Math', property: 'random' },
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-properties': isPure(layer) ? ['error', ...impure] : 'off',
      'no-restricted-globals': isPure(layer) ? ['error', 'performance', 'process'] : 'off',
    },
  };
}

export default defineConfig(
  globalIgnores([
    'dist',
    '.cache',
    '.vscode-test',
    'test-results',
    'test/fixtures',
    'test/recordings',
    'examples',
  ]),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  LAYERS.map(borders),
);
