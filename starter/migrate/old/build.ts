import path from 'node:path';
import isObject from '../../../app/shared/isObject';
import type { Project } from '../project';
import { argumentsOf, callsTo, field, freeNames, isKind, keyOf, lineOf } from '../syntax';
import { ofKind, parts, property, stringOf, type Node } from '../syntax';
import { asRecord, asStrings, dereference, evaluate, toProjectPath } from './evaluate';

/** What the old webpack configuration says that the app relies on. Code is kept as text. */
export interface OldBuild {
  alias: Record<string, string>;
  extensions: string[];
  /** Folders besides app/ in which imports are looked for. */
  roots: string[];
  /** Names that were compiled in, each with its expression. */
  define: Record<'both' | 'development' | 'production', Record<string, string>>;
  provide: Record<string, unknown>;
  externals: Record<string, unknown>;
  /** The variables of the environment that reached the page. */
  exposes: (name: string) => boolean;
  less?: Record<string, unknown>;
  sass?: Record<string, unknown>;
  /** For each rule that made CSS modules, the code of its conditions. */
  cssModules: string[];
  /** Rules with loaders that Bedplate has no counterpart of. */
  rules: { code: string; loaders: string[] }[];
  /** What copy-webpack-plugin put into the build: a file or folder, and its place there. */
  copies: { from: string; to: string }[];
  webManifest?: Record<string, unknown>;
  /** By file, the lines that are carried over, and so need no report. */
  carried: Map<string, Set<number>>;
}

const COVERED_LOADER =
  /^(babel|ts|awesome-typescript|tslint|eslint|style|css|postcss|sass|less|resolve-url|file|url|svg-url|image-webpack|html|json|cache|thread|source-map)(-loader)?$|^react-hot/;

/** Code that means the same in any file, so that it can be copied. */
const isPortable = (node: Node) =>
  freeNames(node).every((name) => /^(process|JSON|Date|Number|String|Boolean)$/.test(name));

function readDefinitions(object: Node | undefined, prefix = ''): [string, Node][] {
  return parts(object).flatMap((pair): [string, Node][] => {
    const value = field(pair, 'value');
    if (!value) return [];
    const name = prefix + keyOf(pair);
    return isKind(value, 'object') ? readDefinitions(value, `${name}.`) : [[name, value]];
  });
}

function readFile(project: Project, file: string, build: OldBuild) {
  const root = project.parse(file);
  const lines = new Set<number>();
  build.carried.set(file, lines);
  const carry = (node: Node) => {
    for (let line = lineOf(node); line <= node.range().end.line + 1; line += 1) lines.add(line);
  };
  const valueOf = (node: Node | undefined) => evaluate(node, file);
  const pairs = ofKind(root, 'pair');
  const valuesOf = (key: string) =>
    pairs.filter((pair) => keyOf(pair) === key).flatMap((pair) => field(pair, 'value') ?? []);
  const optionsOf = (plugin: RegExp) =>
    callsTo(root, plugin).flatMap((call) => dereference(argumentsOf(call)[0]) ?? []);

  for (const aliases of valuesOf('alias')) {
    for (const pair of parts(dereference(aliases))) {
      const target = valueOf(field(pair, 'value'));
      if (typeof target !== 'string') continue;
      carry(pair);
      const place = toProjectPath(target)?.replace('./node_modules/', '') ?? target;
      if (!/^@hot-loader|^moment\/|^\.\/internals/.test(place)) build.alias[keyOf(pair)] = place;
    }
    lines.add(lineOf(aliases));
  }
  for (const list of valuesOf('extensions')) {
    build.extensions.push(...asStrings(valueOf(list)));
    carry(list);
  }
  for (const list of valuesOf('modules').filter((node) => isKind(node, 'array'))) {
    const folders = asStrings(valueOf(list)).map((at) => toProjectPath(at)?.slice(2) ?? at);
    build.roots.push(...folders.filter((at) => !/^(\.\/)?(app|node_modules)$/.test(at)));
    carry(list);
  }
  // Node's modules are all provided for.
  valuesOf('node').forEach(carry);

  const mode = /\.(dev|prod)\./.exec(file)?.[1];
  const define = build.define[mode ? (mode === 'dev' ? 'development' : 'production') : 'both'];
  for (const object of optionsOf(/DefinePlugin$/)) {
    for (const [name, value] of readDefinitions(object)) {
      const version =
        /^JSON\.stringify\(\s*require\(['"][./]*package(\.json)?['"]\)\.version,?\s*\)$/;
      if (version.test(value.text()))
        define[name] = 'JSON.stringify(process.env.npm_package_version)';
      else if (!isPortable(value)) continue;
      else if (!/^process\.env(\.NODE_ENV)?$/.test(name)) define[name] = value.text();
      carry(value.parent() ?? value);
    }
  }
  for (const defaults of optionsOf(/EnvironmentPlugin$/)) {
    for (const [name, value] of isKind(defaults, 'object') ? readDefinitions(defaults) : []) {
      if (name === 'NODE_ENV' || !isPortable(value)) continue;
      define[`process.env.${name}`] = `JSON.stringify(process.env.${name} ?? ${value.text()})`;
      carry(value);
    }
  }
  for (const object of optionsOf(/ProvidePlugin$/)) {
    const entries = Object.entries(asRecord(valueOf(object)));
    Object.assign(build.provide, Object.fromEntries(entries.filter(([name]) => name !== 'fetch')));
    carry(object);
  }
  for (const object of valuesOf('externals').filter((node) => isKind(node, 'object'))) {
    Object.assign(build.externals, valueOf(object));
    if (isPortable(object)) carry(object);
  }
  for (const options of optionsOf(/Copy\w*Plugin$/)) {
    for (const pattern of parts(
      isKind(options, 'array') ? options : property(options, 'patterns'),
    )) {
      const value = valueOf(pattern);
      const { from = value, to = '' } = asRecord(value);
      const [source = '', target = ''] = [from, to].map(
        (at) => toProjectPath(at) ?? asStrings(at)[0],
      );
      if (!source || /[*[]|\.\./.test(source + target)) continue;
      build.copies.push({ from: path.posix.join(source), to: target.replace(/^\.\/build\b/, '') });
      carry(pattern);
    }
  }
  for (const value of valuesOf('publicPath').filter(
    (at) => !/^['"](\.?\/)?['"]$/.test(at.text()),
  )) {
    carry(value);
    project.report.leave({
      file,
      line: lineOf(value),
      why: `The old build loaded its files from ${value.text()}.`,
      how: 'If the site lives under a path, set BASE_PATH (docs/deployment.md).',
    });
  }
  for (const object of optionsOf(/PwaManifest$/)) {
    build.webManifest = asRecord(valueOf(object));
    carry(object);
  }

  for (const rule of valuesOf('test').flatMap((test) => test.parent()?.parent() ?? [])) {
    readRule(rule, build, valueOf, carry);
  }
}

function readRule(
  rule: Node,
  build: OldBuild,
  valueOf: (node: Node | undefined) => unknown,
  carry: (node: Node) => void,
) {
  const loaders = ofKind(rule, 'string')
    .flatMap((node) => stringOf(node)?.split('!') ?? [])
    .map((text) => text.replace(/\?.*/, ''))
    .filter((name) => /-loader(\/|$)|^@svgr\//.test(name));
  const optionsOf = (loader: string) => {
    const use = ofKind(rule, 'object').find((at) => stringOf(property(at, 'loader')) === loader);
    const options = property(use, 'options') ?? property(use, 'query');
    const value = valueOf(options);
    const isWhole =
      !options || freeNames(options).every((name) => /^(path|__dirname|process)$/.test(name));
    if (isWhole) carry(rule);
    return isObject(value) ? value : {};
  };

  if (loaders.includes('less-loader')) {
    const { lessOptions, ...options } = optionsOf('less-loader');
    const isInline = rule.text().includes('javascriptEnabled');
    build.less = {
      ...build.less,
      ...(isInline && { javascriptEnabled: true }),
      ...options,
      ...asRecord(lessOptions),
    };
  }
  if (loaders.includes('sass-loader')) {
    const { sassOptions, ...options } = optionsOf('sass-loader');
    build.sass = { ...build.sass, ...options, ...asRecord(sassOptions) };
  }
  if (loaders.includes('css-loader') && /[?&]modules\b|\bmodules: *(true|\{)/.test(rule.text())) {
    const conditions = parts(rule).filter(
      (pair) => /^(test|include|exclude)$/.test(keyOf(pair)) && isPortable(pair),
    );
    build.cssModules.push(`{ ${conditions.map((pair) => pair.text()).join(', ')} }`);
  }
  const foreign = loaders.filter((name) => !COVERED_LOADER.test(name));
  if (foreign.length > 0 && isPortable(rule) && !loaders.includes('style-loader')) {
    build.rules.push({ code: rule.text(), loaders });
    carry(rule);
  }
}

export function readOldBuild(project: Project): OldBuild {
  const files = project.code(/^internals\/webpack\/(?!.*\.dll\.)/);
  const text = files.map((file) => project.read(file)).join('\n');
  const prefix = /\/\^(\w+_)\/|startsWith\(['"](\w+_)['"]\)/.exec(text)?.slice(1).join('');
  const exposesAll =
    /dotenv|Object\.(keys|entries)\(process\.env\)|stringify\(process\.env\)/i.test(text);

  const build: OldBuild = {
    alias: {},
    extensions: [],
    roots: [],
    define: { both: {}, development: {}, production: {} },
    provide: {},
    externals: {},
    exposes: (name) =>
      new RegExp(`\\b${name}\\b`).test(text) || (exposesAll && name.startsWith(prefix ?? '')),
    cssModules: [],
    copies: [],
    rules: [],
    carried: new Map(),
  };
  for (const file of files) readFile(project, file, build);
  return build;
}
