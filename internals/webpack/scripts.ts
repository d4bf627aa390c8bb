import { existsSync } from 'node:fs'; // @example
import path from 'node:path';
import type { Options, ParserConfig } from '@swc/core';
import type { RuleSetRule } from 'webpack';
import { APP, ROOT } from '../paths';

const PANEL = path.join(APP, 'containers/HowItWorks'); // @example

export function scriptRules(isDevelopment: boolean): RuleSetRule[] {
  const react = {
    runtime: 'automatic',
    development: isDevelopment,
    refresh: isDevelopment,
  } as const;

  const rule = (test: RegExp, parser: ParserConfig) => ({
    test,
    include: [APP, path.join(ROOT, 'internals')],
    use: [
      existsSync(PANEL) && path.join(__dirname, 'namesLoader.ts'), // @example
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
    { test: /\.[cm]?[jt]sx?$/, include: APP, loader: path.join(__dirname, 'envLoader.ts') },
    {
      test: /\.jsx?$/,
      include: APP,
      resolve: { alias: { 'react-intl$': path.join(ROOT, 'internals/legacy/reactIntl.tsx') } },
    },
  ];
}
