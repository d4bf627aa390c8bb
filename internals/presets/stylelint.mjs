import { createRequire } from 'node:module';

// These packages are the toolchain's, which stylelint would look for in the project.
const { resolve } = createRequire(import.meta.url);

const TAILWIND_AT_RULES = [
  'apply',
  'config',
  'custom-variant',
  'plugin',
  'reference',
  'slot',
  'source',
  'theme',
  'utility',
  'variant',
];

export default {
  rules: {
    // Class names are read as `styles.someName`.
    'selector-class-pattern': [
      '^[a-z][a-zA-Z0-9]*$',
      { message: 'Write class names in camelCase' },
    ],
    'selector-pseudo-class-no-unknown': [true, { ignorePseudoClasses: ['global'] }],
    'property-no-unknown': [true, { ignoreProperties: ['composes'] }],
    'color-no-hex': true,
    // Logical properties mirror by themselves in right-to-left languages.
    'property-disallowed-list': [
      ['left', 'right', '/^(margin|padding|border)-(left|right)/'],
      { message: 'Use a logical property, such as margin-inline-start' },
    ],
  },
  overrides: [
    {
      // The standard rules know only CSS.
      files: ['**/*.css'],
      extends: resolve('stylelint-config-standard'),
      rules: {
        'custom-property-empty-line-before': null,
        // It cannot tell that two classes never meet on one element.
        'no-descending-specificity': null,

        // For Tailwind, which reads no `@import url()` and has names such as `--color-*`.
        'import-notation': null,
        'custom-property-pattern': '^[a-z0-9*-]+$',
        'at-rule-no-unknown': [true, { ignoreAtRules: TAILWIND_AT_RULES }],
        'at-rule-no-deprecated': [true, { ignoreAtRules: ['apply'] }],
        'at-rule-prelude-no-invalid': [true, { ignoreAtRules: ['apply', 'import', 'media'] }],
        'nesting-selector-no-missing-scoping-root': [true, { ignoreAtRules: TAILWIND_AT_RULES }],
        'no-invalid-position-declaration': [true, { ignoreAtRules: TAILWIND_AT_RULES }],
        'declaration-property-value-no-unknown': [
          true,
          { ignoreProperties: { '/.+/': '/(theme|--alpha|--spacing|--value|--modifier)\\(/' } },
        ],
      },
    },
    { files: ['**/*.scss'], customSyntax: resolve('postcss-scss') },
    { files: ['**/*.less'], customSyntax: resolve('postcss-less') },
    // Where colours get their names.
    {
      files: ['**/app/styles/tokens*.css', '**/tailwind.css', '**/*.{scss,less}'],
      rules: { 'color-no-hex': null },
    },
  ],
};
