import path from 'node:path';
import type { AssetInfo, PathData, RuleSetRule } from 'webpack';
import { ROOT } from '../paths';
import { ifInstalled } from './optional';

/** An imported file has one name in every bundle, also a script or a stylesheet (`?url`). */
export function assetFilename({ contentHash = '' }: PathData, info: AssetInfo = {}) {
  // Only one bundle has a minifier, and webpack would rename the file after it.
  Object.assign(info, { minimized: true, immutable: true });
  return `assets/[name].${contentHash.slice(0, 8)}[ext]`;
}

export const assetRules = (isDevelopment: boolean): RuleSetRule[] => [
  {
    test: /\.(avif|gif|ico|jpe?g|png|svg|webp|woff2?|[ot]tf|mp4|webm)$/i,
    type: 'asset/resource',
  },
  {
    test: /\.(jpe?g|png|webp)$/i,
    use: isDevelopment ? [] : [path.join(__dirname, 'imageLoader.ts')],
  },
];

const svgr = {
  loader: '@svgr/webpack',
  options: {
    ref: true,
    titleProp: true,
    svgoConfig: {
      plugins: [
        // Without its viewBox, a drawing would be cropped instead of scaled.
        { name: 'preset-default', params: { overrides: { removeViewBox: false } } },
        // Two drawings on a page share its ids, and many files are called icon.svg.
        {
          name: 'prefixIds',
          params: { prefix: (_: unknown, file: { path: string }) => idPrefix(file.path) },
        },
      ],
    },
  },
};

const idPrefix = (file: string) => path.relative(ROOT, file).replace(/\W/g, '-');

/** `?raw`, `?url` and `?react`, as in Vite. */
export const queryRules = (): RuleSetRule[] => [
  { resourceQuery: /^\?raw$/, type: 'asset/source', loader: path.join(__dirname, 'textLoader.ts') },
  { resourceQuery: /^\?url$/, type: 'asset/resource' },
  { resourceQuery: /^\?react$/, test: /\.svg$/i, use: ifInstalled(['@svgr/webpack@8'], [svgr]) },
];
