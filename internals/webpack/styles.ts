import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { RuleSetRule } from 'webpack';
import { ROOT } from '../paths';
import { ifInstalled } from './optional';

interface SassUrl {
  uri: string;
  /** The folders of the files that the value, the property and the selector were written in. */
  bases: Record<string, string>;
}

/** A `url()` is looked for beside the partial that has it. If it is not there, webpack resolves it. */
const besidePartial = ({ uri, bases }: SassUrl) =>
  Object.values(bases)
    .map((folder) => path.join(folder, uri))
    .find(existsSync) ?? null;

const sass = [
  // That loader counts the parameters of `join`.
  { loader: 'resolve-url-loader', options: { join: (_a: never, _b: never) => besidePartial } },
  { loader: 'sass-loader', options: { sourceMap: true } },
];

export function styleRules(): RuleSetRule[] {
  const postcssConfig = readdirSync(ROOT).find((name) =>
    /^(postcss\.config\.([cm]?[jt]s|json)|\.postcssrc(\.\w+)?)$/.test(name),
  );
  const postcss = (file: string) => ({
    loader: 'postcss-loader',
    options: { postcssOptions: { config: path.join(ROOT, file) } },
  });

  // Loaders run from the last to the first.
  return [
    {
      test: /\.(css|s[ac]ss|less)$/i,
      type: 'css/auto',
      resolve: { preferRelative: true },
      // Production would drop the stylesheet of a package that declares itself free of them.
      sideEffects: true,
      use: postcssConfig ? ifInstalled(['postcss-loader@8'], [postcss(postcssConfig)]) : [],
    },
    {
      test: /\.s[ac]ss$/i,
      use: ifInstalled(['sass@1', 'sass-loader@16', 'resolve-url-loader@5'], sass),
    },
    { test: /\.less$/i, use: ifInstalled(['less@4', 'less-loader@12'], ['less-loader']) },
  ];
}
