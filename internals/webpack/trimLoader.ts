import type { LoaderContext } from 'webpack';

const helper = (name: string, builtIn: string): [RegExp, string] => [
  new RegExp(`^function ${name}\\(.*`, 'm'),
  `const ${name} = ${builtIn};`,
];

/**
 * Dead weight in libraries, by package, for production builds: several kilobytes in all. A pattern
 * that no longer matches does no harm, beyond the bytes that the budget then reports.
 */
export const trims: Record<string, [from: RegExp, to: string][]> = {
  // Reading `React.Component` looks like a side effect, which would keep the unused routers.
  'react-router(-dom)?': [
    [/\}\(React\.Component\)/g, '}(/*#__PURE__*/ (() => React.Component)())'],
  ],
  // A stand-in for React before 16.3.
  'react-router': [[/(React\.createContext) \|\| \w+/, '$1']],
  // Seven lines of advice for developers, who see it in development.
  '@formatjs.intl': [[/(An \\`id\\` must be provided to format a message\.).*?`\);/s, '$1`);']],
  'react-intl': [[/= (createFormatted\w+\()/g, '= /*#__PURE__*/ $1']],
  // Not its CommonJS files, which use their helpers ahead of declaring them.
  'connected-react-router.esm': [
    // Only its own time travel compares states, and that is switched off.
    [/import isEqualWith from .*/, 'const isEqualWith = Object.is;'],
    // React checks these in development only.
    [/^ {2}\w+\.propTypes = \{.*?^ {2}\};/gms, ''],
    // Each of its files carries its own stand-ins for what ES5 lacked.
    helper('_typeof', '(value) => typeof value'),
    helper('_extends', 'Object.assign'),
    helper('_objectSpread', 'Object.assign'),
    helper('_slicedToArray', '(array) => array'),
    helper('_toConsumableArray', 'Array.from'),
    helper('_isNativeReflectConstruct', '() => true'),
    helper('_classCallCheck', '() => {}'),
    helper('_getPrototypeOf', 'Object.getPrototypeOf'),
    helper('_setPrototypeOf', 'Object.setPrototypeOf'),
  ],
};

export default function trimLoader(this: LoaderContext<{ name: string }>, source: string) {
  const replacements = trims[this.getOptions().name] ?? [];
  return replacements.reduce((code, [from, to]) => code.replace(from, to), source);
}
