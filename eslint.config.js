import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Each stage may import only from the stages before it. */
const STAGES =
  'diagnostics messages source syntax world numbering book table proof print pipeline studio cli'.split(' ');
/** These work on data alone: no files, no clock, no shared random state. */
const PURE = 'messages syntax world numbering book table proof'.split(' ');

function stageRules(stage, index) {
  const later = STAGES.slice(index + 1);
  const patterns = later.length
    ? [
        {
          regex: `^(\\.\\./)+(${later.join('|')})/`,
          message: 'Imports run one way: see docs/architecture.md.',
        },
      ]
    : [];
  const rules = {};
  if (PURE.includes(stage)) {
    patterns.push({ regex: '^node:', message: 'This stage is pure.' });
    rules['no-restricted-globals'] = ['error', 'Date', 'process', 'performance', 'Intl'];
    rules['no-restricted-properties'] = ['error', { object: 'Math', property: 'random' }];
  }
  return {
    files: [`src/${stage}/**`],
    rules: { ...rules, 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default ts.config(
  { ignores: ['dist', '.build'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    rules: {
      'no-console': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  STAGES.map(stageRules),
);
