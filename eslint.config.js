import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Each folder of src/, and the folders that it may import. */
const mayImport = {
  model: [],
  layout: ['model'],
  ooxml: ['model', 'layout'],
  pictures: ['model'],
  insert: ['model', 'layout', 'ooxml', 'pictures'],
  word: ['model', 'ooxml', 'insert'],
  docx: ['model', 'ooxml', 'insert'],
  script: ['model', 'layout', 'insert'],
  pane: ['model', 'layout', 'ooxml', 'pictures', 'insert', 'word', 'docx', 'script'],
  cli: ['model', 'layout', 'ooxml', 'pictures', 'insert', 'docx', 'script'],
};

const importDirections = Object.entries(mayImport).map(([folder, allowed]) => {
  const barred = Object.keys(mayImport).filter((other) => other !== folder && !allowed.includes(other));
  const regex = `^(\\.\\.\\u002F)+(${barred.join('|')})(\\u002F|$)`;
  const message = `${folder}/ may import only: ${allowed.join(', ') || 'nothing'}.`;
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
      'no-restricted-syntax': ['error', { selector: `ImportExpression[source.value=/${regex}/]`, message }],
    },
  };
});

/** The folders of src/pane/list/. Each may import only those before it, and pane/state/ imports none. */
const listLayers = ['rows', 'store', 'storage', 'commands', 'adding', 'dialogs', 'marking', 'view'];

function barring(folder, regex, message) {
  return {
    files: [`src/pane/${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

const listDirections = [
  barring('state', '^\\.\\./list/', 'state/ may not import list/.'),
  ...listLayers.slice(0, -1).map((layer, index) => {
    const later = listLayers.slice(index + 1);
    return barring(
      `list/${layer}`,
      `^\\.\\./(${later.join('|')})/`,
      `${layer}/ may not import: ${later.join(', ')}.`,
    );
  }),
];

export default defineConfig(
  { ignores: ['dist', 'wpi-site'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { files: ['src/pane/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**'],
    ignores: ['src/word/**'],
    rules: { 'no-restricted-globals': ['error', 'Word', 'Office', 'OfficeExtension'] },
  },
  importDirections,
  listDirections,
);
