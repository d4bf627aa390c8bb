import path from 'node:path';
import { parse } from 'jsonc-parser';
import type { Project } from '../project';
import { field, ofKind } from '../syntax';
import { asRecord, asStrings, evaluate } from './evaluate';
import type { OldApp } from './recognise';

/** A tool's configuration, from the first of these files, or else from its key in package.json. */
export function readToolConfig(project: Project, old: OldApp, key: string, names: string[]) {
  const file = names.find(project.has);
  if (!file) return asRecord(old.manifest[key]);
  if (!file.endsWith('.js')) return asRecord(parse(project.read(file).replace(/^\uFEFF/, '')));

  const root = project.parse(file);
  const exported = ofKind(root, 'assignment_expression').find(
    (at) => field(at, 'left')?.text() === 'module.exports',
  );
  return asRecord(
    evaluate(field(exported, 'right'), file) ?? evaluate(ofKind(root, 'object')[0], file),
  );
}

export interface OldBabel {
  /** What babel-plugin-import loaded beside each component, as whole stylesheets. */
  stylesheets: string[];
  alias: Record<string, string>;
  /** Plugins that changed what the code does, and that have no counterpart. */
  unknown: string[];
}

const COVERED_PLUGIN =
  /^@babel\/|^(transform|syntax|proposal)-|^(styled-components|lodash|import|module-resolver|react-intl|formatjs|dynamic-import-node|react-hot-loader\/babel|react-transform)$/;

export function readOldBabel(project: Project, old: OldApp): OldBabel {
  const config = readToolConfig(project, old, 'babel', ['babel.config.js', '.babelrc']);
  const plugins = [config, ...Object.values(asRecord(config.env))]
    .flatMap((part) => [asRecord(part).plugins ?? []].flat())
    .map((plugin) => [plugin].flat(2) as unknown[])
    .map(([name, ...options]) => ({
      name: String(name).replace(/^babel-plugin-/, ''),
      options: options.map(asRecord),
    }));
  const optionsOf = (wanted: string) =>
    plugins.filter(({ name }) => name === wanted).flatMap(({ options }) => options);

  const stylesheets = optionsOf('import')
    .filter(({ libraryName, style }) => style && /^antd(-mobile)?$/.test(String(libraryName)))
    .map(({ libraryName, style }) => {
      const name = String(libraryName);
      return `${name}/dist/${name}.${style === 'css' ? 'css' : 'less'}`;
    });
  const aliases = optionsOf('module-resolver')
    .flatMap(({ alias }) => Object.entries(asRecord(alias)))
    .flatMap(([name, target]) => asStrings(target).map((place) => [name, place] as const));

  return {
    stylesheets: [...new Set(stylesheets)],
    alias: Object.fromEntries(aliases),
    unknown: plugins.map(({ name }) => name).filter((name) => !COVERED_PLUGIN.test(name)),
  };
}

export const readOldJest = (project: Project, old: OldApp) =>
  readToolConfig(project, old, 'jest', ['jest.config.js', 'jest.config.json']);

/** The `paths` of the old tsconfig.json that are plain prefixes. */
export function readOldPaths(project: Project, old: OldApp): Record<string, string> {
  const { compilerOptions } = readToolConfig(project, old, 'tsconfig', ['tsconfig.json']);
  const { baseUrl, paths } = asRecord(compilerOptions);
  const entries = Object.entries(asRecord(paths)).flatMap(([pattern, targets]) => {
    const place = path.posix.join(asStrings(baseUrl)[0] ?? '.', asStrings(targets)[0] ?? '*');
    const [name = '', target = ''] = [pattern, place].map((at) => at.replace(/\/\*$/, ''));
    return (name + target).includes('*') ? [] : [[name, `./${target}`] as const];
  });
  return Object.fromEntries(entries);
}
