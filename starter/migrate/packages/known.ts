// Facts about packages that old apps use.

/** Build and lint tools. They go, unless the app's code or one of its scripts still uses them. */
export const TOOLING =
  /^@babel\/|^@typescript-eslint\/|^@hot-loader\/|^(babel|eslint|stylelint|tslint|webpack|postcss)(-|$)|-loader$|[-/]webpack(-plugin)?$|^(typescript|ts-jest|ts-node|tsconfig-paths|typescript-plugin-styled-components|jest|jest-cli|jest-watch-typeahead|prettier|plop|node-plop|lint-staged|pre-commit|husky|ngrok|coveralls|rimraf|shelljs|compare-versions|circular-dependency-plugin|offline-plugin|node-sass|sass|less|empty-module|eventsource-polyfill|react-app-polyfill|esm|cross-env|env-cmd|enzyme-adapter-.*|react-addons-test-utils|core-js)$/;

/** What the boilerplate's server and plumbing imported. They go on the same terms. */
export const PLUMBING =
  /^(chalk|compression|ip|minimist|intl|invariant|warning|hoist-non-react-statics|whatwg-fetch|react-testing-library|jest-dom|sinon|cheerio)$/;

/** The boilerplate's own libraries, none of which needs Node's modules in the browser. */
export const STOCK_LIBRARY =
  /^(@types\/.*|fontfaceobserver|hoist-non-react-statics|immer|immutable|invariant|lodash|prop-types|react-helmet(-async)?|react-loadable|loadable-components|react-router-redux|redux-immutable|redux-injectors|sanitize\.css|styled-components)$/;

/** Typings that would clash with those of the stack, or that belong to the old tools. */
export const OLD_TYPES =
  /^@types\/(react|react-dom|react-redux|react-router(-dom)?|react-intl|react-test-renderer|history|node|jest|mocha|expect|express|enzyme.*|chai-enzyme|webpack.*|testing-library__.*|redux-devtools.*)$/;

/** For each range that cannot run here: the nearest version that can, and why. */
export const RAISED: [name: string, range: string, version: string, why: string][] = [
  ['styled-components', '<3.4.10', '3.4.10', 'it cannot style a forwardRef or memo component'],
  ['styled-components', '>=4 <4.1.2', '4.1.3', "it cannot style the stack's memo components"],
  ['jest-styled-components', '<6.3', '6.3.4', 'it does not know the newer styled-components'],
  ['react-helmet', '5 - 5.2.0', '5.2.1', 'its comparison of props overflows the stack'],
  ['redux-form', '<8.3.10', '8.3.10', 'it reads the store from the old context'],
  ['redux-devtools', '<3.5', '3.7.0', 'it reads the store from the old context'],
  ['react-test-renderer', '<18', '18.3.1', "it has to match React's version"],
  ['react-addons-css-transition-group', '<15.6', '15.6.2', "it imports React's internals"],
  ['material-ui', '<0.20', '0.20.2', 'it needs tap events, which React has dropped'],
  ['antd', '<2.13', '2.13.14', 'it uses React.createClass'],
  ['react-bootstrap', '<0.31.5', '0.31.5', 'it uses React.PropTypes'],
  ['react-select', '<1.0.0', '1.3.0', 'it uses React.createClass'],
  ['react-loadable', '<4.0.3', '4.0.5', 'it uses React.PropTypes'],
];

/** Libraries that load a script of their own, from these hosts. */
export const SCRIPT_HOSTS: [RegExp, string[]][] = [
  [
    /^react-(ga4?|gtm-module)$/,
    ['https://*.google-analytics.com', 'https://*.googletagmanager.com'],
  ],
  [/google-?(maps?|places)/, ['https://maps.googleapis.com']],
  [/google-login/, ['https://apis.google.com']],
  [/recaptcha/, ['https://www.google.com', 'https://www.gstatic.com']],
  [/facebook/, ['https://connect.facebook.net']],
  [/stripe/, ['https://*.stripe.com']],
  [/youtube|^react-player$/, ['https://www.youtube.com']],
];
