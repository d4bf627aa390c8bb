export default {
  extends: 'stylelint-config-standard',
  rules: {
    // Class names are read as `styles.someName`.
    'selector-class-pattern': [
      '^[a-z][a-zA-Z0-9]*$',
      { message: 'Write class names in camelCase' },
    ],
    'selector-pseudo-class-no-unknown': [true, { ignorePseudoClasses: ['global'] }],
    'property-no-unknown': [true, { ignoreProperties: ['composes'] }],
    'custom-property-empty-line-before': null,
    // It cannot tell that two classes never meet on one element.
    'no-descending-specificity': null,
    'color-no-hex': true,
    // Logical properties mirror by themselves in right-to-left languages.
    'property-disallowed-list': [
      ['left', 'right', '/^(margin|padding|border)-(left|right)/'],
      { message: 'Use a logical property, such as margin-inline-start' },
    ],
  },
  overrides: [{ files: ['app/styles/tokens.css'], rules: { 'color-no-hex': null } }],
};
