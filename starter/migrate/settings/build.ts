import path from 'node:path';
import { PACKAGE } from '../../../internals/paths';
import type { OldBuild } from '../old/build';
import type { CarriedWebpack } from '../old/carryWebpack';
import { asRecord, toProjectPath } from '../old/evaluate';
import type { OldApp } from '../old/recognise';
import type { Project } from '../project';
import { derivePolicy } from './policy';
import { Code, toCode } from './toCode';

const HANDLED =
  /^(|[cm]?[jt]sx?|json|css|s[ac]ss|less|html|avif|gif|ico|jpe?g|png|svg|webp|woff2?|[ot]tf|eot|mp4|webm)$/i;

/** The endings of imported files that have no rule in Bedplate. */
export function findFileKinds(project: Project) {
  const imported = project
    .imports(project.sources(/^app\//))
    .filter(({ specifier }) => !specifier.includes('?'))
    .flatMap(({ file, specifier }) => project.resolve(file, specifier) ?? []);
  // A `require` with a template in it takes a whole folder.
  const computed = project
    .sources(/^app\//)
    .flatMap(
      (file) => project.read(file).match(/(?<=(require|import)\(`.*\})[^`]*\.\w+(?=`)/g) ?? [],
    );
  const endings = new Set(
    [...imported, ...computed.map((end) => `name${end}`)].map((file) =>
      path.posix.extname(file).slice(1),
    ),
  );
  return [...endings].filter((ending) => /^\w+$/.test(ending) && !HANDLED.test(ending));
}

export const hasImmutableRouter = (project: Project) =>
  project
    .imports(project.sources(/^app\//))
    .some((at) => at.specifier === 'connected-react-router/immutable');

/** With paths relative to the project, as a file in it has to write them. */
const withRelativePaths = (value: unknown): unknown =>
  JSON.parse(JSON.stringify(value ?? {}), (_, item: unknown) => toProjectPath(item) ?? item);

export function writeBuildConfig(
  project: Project,
  old: OldApp,
  build: OldBuild,
  webpack: CarriedWebpack | undefined,
  needsNode: boolean,
) {
  const options = {
    entry: old.entry,
    ...webpack?.modes,
    loadsEnvFiles: /['"]dotenv(?!-webpack)/.test(webpack?.code ?? '') || undefined,
    alias: Object.fromEntries(
      Object.entries(project.aliases).filter(([name]) => !(name in build.alias)),
    ),
    extensions: [...new Set(build.extensions)].filter((at) =>
      /^\.(?!([jt]sx?|json|react\.js)$)/.test(at),
    ),
    roots: build.roots,
    nodeModules: needsNode || undefined,
    immutableRouter: hasImmutableRouter(project) || undefined,
    files: findFileKinds(project),
    less: withRelativePaths(build.less),
    sass: withRelativePaths(build.sass),
    cssModules: build.cssModules.map((code) => new Code(code)),
    rules: build.rules.map((code) => new Code(code)),
  };
  project.write(
    'bedplate.config.ts',
    `import type { Config } from '${PACKAGE}/config';
import { forOldCode, type Options } from '${PACKAGE}/migrated/webpack';

// What the old build did for this app. The manual's migration.md explains each key.
const oldBuild: Options = ${toCode(options)};

export default {
  contentSecurityPolicy: ${toCode(derivePolicy(project, old, webpack?.needed ?? [], needsNode), '  ')},
  webpack: (config, context) => forOldCode(config, context, oldBuild),
} satisfies Config;
`,
  );
}

/** webpack-pwa-manifest made this file during the build. */
export function writeWebManifest(project: Project, { webManifest }: OldBuild) {
  if (!webManifest || project.has('app/public/manifest.json')) return;
  const sources = [webManifest.icons ?? []].flat().map((icon) => asRecord(icon).src);
  const icons = [...new Set(sources.map((src) => toProjectPath(src)?.slice(2) ?? ''))].flatMap(
    (file) => {
      const image = project.files.get(file);
      if (!image || !file.endsWith('.png') || image.length < 24) return [];
      const src = `/${path.posix.basename(file)}`;
      project.files.set(`app/public${src}`, image);
      return {
        src,
        sizes: `${image.readUInt32BE(16)}x${image.readUInt32BE(20)}`,
        type: 'image/png',
      };
    },
  );
  const fields = Object.entries(webManifest).filter(
    ([key]) =>
      !/^(inject|ios|fingerprints|filename|publicPath|includeDirectory|crossorigin)$/.test(key),
  );
  const manifest = { display: 'standalone', start_url: '/', ...Object.fromEntries(fields), icons };
  project.write('app/public/manifest.json', `${JSON.stringify(manifest, null, 2)}\n`);

  const html = project.read('app/index.html');
  const links = [
    /rel=.?manifest/.test(html) ? [] : '<link rel="manifest" href="/manifest.json" />',
    icons
      .slice(0, webManifest.ios ? 1 : 0)
      .map(({ src }) => `<link rel="apple-touch-icon" href="${encodeURI(src)}" />`),
  ].flat();
  const end = html.includes('\r\n') ? '\r\n' : '\n';
  project.write(
    'app/index.html',
    html.replace(
      /([ \t]*)<\/head>/i,
      (tag, indent: string) => links.map((link) => `${indent}  ${link}${end}`).join('') + tag,
    ),
  );
  project.report.changed('Wrote the web manifest that the old build generated', [
    'app/public/manifest.json',
  ]);
}
