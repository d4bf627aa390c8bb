import { packageOf } from '../project';
import { lineOf, ofKind, type Node } from '../syntax';
import type { Context } from './context';

interface Check {
  /** What the text of a node of this kind matches. */
  kind: string;
  pattern: RegExp;
  /** What the file has to match too. */
  within?: RegExp;
  why: string;
  how: string;
}

/** What no longer works, and has no one right replacement. */
const CHECKS: Check[] = [
  {
    kind: 'member_expression',
    pattern: /\bcontext\.(store|router|intl)$/,
    within: /contextTypes/,
    why: 'The store, the router and `intl` are no longer in the old context.',
    how: 'Use `connect`, `withRouter` or `injectIntl`, or their hooks.',
  },
  {
    kind: 'member_expression',
    pattern: /\bReact\.(createClass|PropTypes)$/,
    why: 'React 16 removed this.',
    how: 'Install create-react-class or prop-types, and import it from there.',
  },
  {
    kind: 'identifier',
    pattern: /\b(formatHTMLMessage|formatRelative)$/,
    within: /intl\b/,
    why: 'react-intl has dropped this function.',
    how: 'Use `formatMessage` or `formatRelativeTime`.',
  },
  {
    kind: 'member_expression',
    pattern: /\bintl\.(formatHTMLMessage|formatRelative|now)$/,
    why: 'react-intl has dropped this function.',
    how: 'Use `formatMessage` or `formatRelativeTime`.',
  },
  ...[
    { kind: 'subscript_expression', pattern: /\bprocess\.env\[[^'"]/ },
    { kind: 'variable_declarator', pattern: /=\s*process\.env$/ },
  ].map((place) => ({
    ...place,
    why: 'A variable is now compiled in only where the code names it.',
    how: 'Write each one out, as in `process.env.API_URL`.',
  })),
  {
    kind: 'jsx_attribute',
    pattern: /\bcss=/,
    within: /styled-components/,
    why: "The `css` prop needed styled-components' Babel plugin.",
    how: 'Make the element a styled component.',
  },
  {
    kind: 'member_expression',
    pattern: /[tT]ask\.done$/,
    within: /saga/i,
    why: 'A task of redux-saga 1 has no `done`.',
    how: 'Call `toPromise()`.',
  },
  {
    kind: 'member_expression',
    pattern: /\.injectedSagas$/,
    within: /injectedSagas(\[|\.|\))/,
    why: "Bedplate's injectors do not list their sagas on the store.",
    how: "Start a saga with `getInjector(store).injectSaga` from 'store/injection', which returns the function that stops it.",
  },
  {
    kind: 'import_specifier',
    pattern: /\b(connectAdvanced|createProvider)\b/,
    within: /react-redux/,
    why: 'react-redux has dropped this.',
    how: 'Use `connect` or the hooks, and the `context` prop for a second store.',
  },
];

const UNANCHORED = CHECKS.map(({ pattern }) => new RegExp(pattern.source.replace(/\$$/, '')));

/** Reports what a person has to look at. It runs last, so that its line numbers hold. */
export function findLeftovers({ project, old }: Context) {
  const { report } = project;
  const inUse = project.reachable([old.entry]);

  for (const file of project.sources().filter((at) => inUse.has(at))) {
    const text = project.read(file);
    let root: Node | undefined;
    CHECKS.forEach(({ kind, pattern, within = /./, why, how }, index) => {
      if (!UNANCHORED[index]?.test(text) || !within.test(text)) return;
      const found = ofKind((root ??= project.parse(file)), kind).find((at) =>
        pattern.test(at.text()),
      );
      if (found) report.leave({ file, line: lineOf(found), why, how });
    });

    for (const { specifier, line } of project.importsOf(file)) {
      const name = packageOf(specifier);
      if (specifier.includes('!')) {
        const how =
          'Install a version that supports webpack 5, or import the file plainly (docs/add-to-your-project.md).';
        report.leave({ file, line, why: 'This import names a loader of the old build.', how });
      } else if (
        specifier.startsWith('.') &&
        !project.resolve(file, specifier) &&
        !specifier.includes('node_modules')
      ) {
        const why = 'This import leads to no file that git has.';
        report.leave({
          file,
          line,
          why,
          how: 'Correct it, unless each developer makes that file.',
        });
      } else if (name === specifier && name in old.listed && project.resolve(file, specifier)) {
        const why = `"${name}" is both a package and a module in app/, and the module now comes first.`;
        report.leave({ file, line, why, how: 'If the package is meant, rename the module.' });
      } else if (
        /^(redux-saga\/(lib\/|es\/)?utils|(redux|react-redux|react-intl|reselect)\/(lib|es|src|locale-data)\b)/.test(
          specifier,
        )
      ) {
        const why = `${name} no longer has this module.`;
        report.leave({ file, line, why, how: `Import from ${name} itself.` });
      }
    }
  }
}
