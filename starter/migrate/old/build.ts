import path from 'node:path';
import { inlineCode } from '../excerpt';
import type { Project } from '../project';
import { argumentsOf, callsTo, field, freeNames, isKind, keyOf, lineOf, linesOf } from '../syntax';
import { ofKind, parts, property, stringOf, type Node } from '../syntax';
import { asRecord, asStrings, dereference, evaluate, isLiteral, toProjectPath } from './evaluate';

/** What can be read off the old webpack configuration without running it. Code is kept as text. */
export interface OldBuild {
  /** For finding imports, and for Jest. The build gets them from the configuration itself. */
  alias: Record<string, string>;
  extensions: string[];
  /** Folders besides app/ in which imports are looked for. */
  roots: string[];
  less?: Record<string, unknown>;
  sass?: Record<string, unknown>;
  /** For each rule that made CSS modules, the code of its conditions. */
  cssModules: string[];
  /** Rules with loaders that Bedplate has no counterpart of. */
  rules: string[];
  /** By file, the rules and loader options that need the file's other code. */
  computedRules: Map<string, string[]>;
  /** The loaders of both. */
  loaders: string[];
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

function readFile(project: Project, file: string, build: OldBuild) {
  const root = project.parse(file);
  const lines = new Set<number>();
  build.carried.set(file, lines);
  const carry = (node: Node) => linesOf(node).forEach((line) => lines.add(line));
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
      const place = toProjectPath(target)?.replace('./node_modules/', '') ?? target;
      if (/^@hot-loader|^moment\//.test(place)) carry(pair);
      else if (!place.startsWith('./internals')) build.alias[keyOf(pair)] = place;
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
      why: `The old build loaded its files from ${inlineCode(value.text())}.`,
      how: 'If the site lives under a path, set BASE_PATH (docs/deployment.md).',
    });
  }
  for (const object of optionsOf(/PwaManifest$/)) {
    build.webManifest = asRecord(valueOf(object));
    carry(object);
  }

  const computed: string[] = [];
  for (const rule of valuesOf('test').flatMap((test) => test.parent()?.parent() ?? [])) {
    const known = computed.length;
    const isRead = readRule(rule, build, valueOf, computed);
    if (computed.length > known ? valuesOf('module').length > 0 : isRead) carry(rule);
  }
  build.computedRules.set(file, computed);
}

/** Answers whether the rule had anything to carry over. */
function readRule(
  rule: Node,
  build: OldBuild,
  valueOf: (node: Node | undefined) => unknown,
  computed: string[],
) {
  const loaders = ofKind(rule, 'string')
    .flatMap((node) => stringOf(node)?.split('!') ?? [])
    .map((text) => text.replace(/\?.*/, ''))
    .filter((name) => /-loader(\/|$)|^@svgr\//.test(name));

  const compilers = (['less', 'sass'] as const).filter((at) => loaders.includes(`${at}-loader`));
  for (const name of compilers) {
    const loader = `${name}-loader`;
    const use = ofKind(rule, 'object').find((at) => stringOf(property(at, 'loader')) === loader);
    const options = property(use, 'options') ?? property(use, 'query');
    if (name === 'less' && rule.text().includes('javascriptEnabled')) {
      build.less = { ...build.less, javascriptEnabled: true };
    }
    if (!options || isLiteral(options))
      build[name] = { ...build[name], ...asRecord(valueOf(options)) };
    else computed.push(`{ loader: '${loader}', options: ${options.text()} }`);
  }
  if (loaders.includes('css-loader') && /[?&]modules\b|\bmodules: *(true|\{)/.test(rule.text())) {
    const conditions = parts(rule).filter((pair) => /^(test|include|exclude)$/.test(keyOf(pair)));
    const code = conditions.map((pair) => pair.text()).join(', ');
    if (conditions.every(isPortable)) build.cssModules.push(`{ ${code} }`);
    else computed.push(`{ ${code}, type: 'css/module' }`);
  }
  const isForeign =
    loaders.some((name) => !COVERED_LOADER.test(name)) && !/style-loader|Extract/.test(rule.text());
  if (isForeign) {
    (isPortable(rule) ? build.rules : computed).push(rule.text());
    build.loaders.push(...loaders);
  }
  return isForeign || compilers.length > 0;
}

export function readOldBuild(project: Project): OldBuild {
  const build: OldBuild = {
    alias: {},
    extensions: [],
    roots: [],
    cssModules: [],
    copies: [],
    rules: [],
    computedRules: new Map(),
    loaders: [],
    carried: new Map(),
  };
  const files = project.code(/^internals\/webpack\/(?!.*\.dll\.)/);
  for (const file of files) readFile(project, file, build);
  return build;
}
