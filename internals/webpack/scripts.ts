import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Options, ParserConfig } from '@swc/core';
import type { RuleSetRule } from 'webpack';
import { APP, TOOLCHAIN } from '../paths';

export const NODE_MODULES = /[\\/]node_modules[\\/]/;

/** The toolchain's own files, which may lie in a node_modules and are TypeScript all the same. */
export const TOOLCHAIN_CODE = {
  and: [TOOLCHAIN + path.sep, { not: path.join(TOOLCHAIN, 'node_modules') }],
};

/** The example's "How it works" panel shows the names of selectors and sagas. */
const PANEL = path.join(APP, 'containers/HowItWorks');

export function scriptRules(isDevelopment: boolean): RuleSetRule[] {
  const react = {
    runtime: 'automatic',
    development: isDevelopment,
    refresh: isDevelopment,
  } as const;

  const rule = (test: RegExp, parser: ParserConfig) => ({
    test,
    // Also source from outside the project, such as another package of a workspace.
    // Not as `include`: webpack would take that for a rule on WebAssembly, and drop its own.
    exclude: { and: [NODE_MODULES, { not: TOOLCHAIN_CODE }] },
    use: [
      existsSync(PANEL) && path.join(__dirname, 'namesLoader.ts'),
      {
        loader: 'swc-loader',
        options: { jsc: { parser, target: 'es2022', transform: { react } } } satisfies Options,
      },
      path.join(__dirname, 'messagesLoader.ts'),
    ],
  });

  return [
    rule(/\.ts$/, { syntax: 'typescript' }),
    rule(/\.tsx$/, { syntax: 'typescript', tsx: true }),
    rule(/\.jsx?$/, { syntax: 'ecmascript', jsx: true }),
    {
      test: /\.[cm]?[jt]sx?$/,
      exclude: [NODE_MODULES, TOOLCHAIN_CODE],
      loader: path.join(__dirname, 'envLoader.ts'),
    },
    {
      test: /\.jsx?$/,
      include: APP,
      resolve: { alias: { 'react-intl$': path.join(TOOLCHAIN, 'legacy/reactIntl.tsx') } },
    },
  ];
}
