import { moved } from '../../internals/migrated/moves';
import type { Manifest } from '../../internals/trim/manifest';
import type { PartName } from '../../internals/trim/parts';
import { readJson, writeJson, type Tree } from '../../internals/trim/tree';
import { version } from '../../package.json';
import { toPackageName } from '../template';
import { withPackage } from '../toolchain';
import { updateSource } from './codemods';
import { keepPublicUrls } from './codemods/imports';
import { findLeftovers } from './codemods/leftovers';
import { readOldInjectors } from './codemods/store';
import { readOldBuild, type OldBuild } from './old/build';
import { carryWebpack } from './old/carryWebpack';
import { reportDeployment } from './old/deployment';
import { asRecord } from './old/evaluate';
import { updateExpress } from './old/express';
import { reportMissingParts } from './old/missingParts';
import { leaveInternals } from './old/ownTools';
import { recognise, type OldApp } from './old/recognise';
import { removeBoilerplate } from './old/remove';
import { carryServer, readOldPort } from './old/server';
import { findOwnLines } from './old/stock';
import { readOldBabel, readOldJest, readOldPaths } from './old/tools';
import { chooseLibraries } from './packages/libraries';
import { chooseScripts, mergeManifest } from './packages/manifest';
import { isTest, packageOf, Project } from './project';
import { REPORT_FILE } from './report';
import { writeBuildConfig, writeWebManifest } from './settings/build';
import { carryPrettierOptions, switchChecksOff } from './settings/checks';
import { addTemplate, listLocales } from './settings/files';
import { CARRIED_KEYS, usesEnzyme, writeJestConfig } from './settings/jest';
import { keyOf, linesOf, ofKind } from './syntax';
import { aliasesFor, deriveBase, deriveMigrated, makeRoom } from './template/derive';

export interface Step {
  message: string;
  files: Tree;
  /** Makes the step a merge of the template, which later upgrades start from. */
  template?: Tree;
}

/** Whether the folder has a file of this name that git ignores, and so could not restore. */
type IsIgnored = (file: string) => boolean;

const LEFT_OUT: PartName[] = [
  'example',
  'accounts',
  'sign-in',
  'extras',
  'offline',
  'prerender',
  'suit',
];

function nameOf(old: OldApp) {
  const words = (old.manifest.name ?? '').replace(/^@.*\//, '').slice(0, 50);
  return /[a-z\d]/i.test(words) ? toPackageName(words) : 'app';
}

const carriedJestLines = (project: Project) =>
  new Set(
    ofKind(project.parse('jest.config.js'), 'pair')
      .filter((pair) => CARRIED_KEYS.test(keyOf(pair)))
      .flatMap(linesOf),
  );

/** Fits Bedplate around the files that the app keeps. */
function fitTemplate(project: Project, old: OldApp, isIgnored: IsIgnored) {
  const base = deriveBase(nameOf(old), usesEnzyme(project) ? LEFT_OUT : [...LEFT_OUT, 'enzyme']);
  const { moved: moves, kept } = makeRoom(base, new Set(project.files.keys()));
  Object.assign(moves, aliasesFor(old.majorOf));

  kept.push(...[...base.keys()].filter(isIgnored));
  for (const [from, to] of Object.entries(moves)) {
    project.report.listed("Bedplate's modules that gave way to yours", `${from} is ${to}`);
  }
  const { tree, reworded } = deriveMigrated(base, { moved: moves, kept });
  return { moves, reworded, tree: withPackage(tree) };
}

/** What the build needs besides, for this app's styles and libraries. */
function chooseTools(project: Project, old: OldApp, build: OldBuild, needsNode: boolean) {
  const specifiers = project.imports().map(({ specifier }) => specifier);
  const uses = (ending: RegExp) =>
    [...specifiers, ...project.list(/^app\//)].some((at) => ending.test(at));
  const loaders = build.loaders.map(packageOf);
  const hasPostcss = project.list(/^(postcss\.config\.|\.postcssrc)/).length > 0;
  return {
    ...Object.fromEntries(
      loaders.map((name) => [name, old.locked(name)?.version ?? old.listed[name] ?? '*']),
    ),
    ...(uses(/\.s[ac]ss$/) && { sass: '^1', 'sass-loader': '^16', 'resolve-url-loader': '^5' }),
    ...(uses(/\.less$/) && { less: '^4', 'less-loader': '^12' }),
    ...(hasPostcss && { 'postcss-loader': '^8' }),
    ...(specifiers.includes('@redux-saga/testing-utils') && { '@redux-saga/testing-utils': '^1' }),
    ...(needsNode && {
      'node-stdlib-browser': '^1.3.1',
      process: '^0.11.10',
      'regenerator-runtime': '^0.13.11',
      'timers-browserify': '^2.0.12',
    }),
  };
}

function moveOwnTools({ files, report }: Project) {
  const own = [...files.keys()].filter((file) => file.startsWith('internals/'));
  const after = leaveInternals(files);
  const following = [...after].filter(
    ([file, content]) => files.get(file)?.equals(content) === false,
  );
  for (const [file] of following) report.listed('Files whose paths followed to tools/', file);
  for (const file of own) files.delete(file);
  for (const [file, content] of after) files.set(file, content);
  if (own.length > 0) report.changed('Moved what the app keeps of internals/ to tools/', own);
}

/** The whole migration, in memory. `oldCommit` is where the report sends readers for the old files. */
export function planMigration(files: Tree, oldCommit: string, isIgnored: IsIgnored = () => false) {
  const project = new Project(new Map(files));
  const { report } = project;
  const old = recognise(project);
  const steps: Step[] = [];
  const step = (message: string, template?: Tree) =>
    steps.push({ message, files: new Map(project.files), template });

  const [build, babel] = [readOldBuild(project), readOldBabel(project, old)];
  const [jest, injectors, port] = [
    readOldJest(project, old),
    readOldInjectors(project),
    readOldPort(project),
  ];
  project.aliases = { ...readOldPaths(project, old), ...babel.alias, ...build.alias };
  const carried = new Map([...build.carried, ...carryServer(project)]);
  carried.set('jest.config.js', carriedJestLines(project));
  carried.set('server/port.js', port.lines);
  const webpack = carryWebpack(project, old, build);
  reportMissingParts(project, old);
  for (const name of babel.unknown) {
    const file = ['babel.config.js', '.babelrc'].find(project.has) ?? 'package.json';
    report.leave({
      file,
      why: `The Babel plugin "${name}" no longer runs: swc compiles the code.`,
      how: 'Do without it, or add babel-loader in bedplate.config.ts.',
    });
  }

  // Snapshots hold the mocks' values. A set-up file stays if the team has added to it.
  const keep = project
    .list(/^internals\/(testing|mocks)\//)
    .filter(
      (file) => file.includes('/mocks/') || findOwnLines(file, project.read(file)).length > 0,
    );
  keep.push(...(webpack?.needed ?? []));
  removeBoilerplate(project, {
    keep,
    carried,
    rewritten: webpack?.files ?? new Map<string, Buffer>(),
    oldCommit,
  });
  if (webpack) {
    const what =
      'Kept your aliases, externals and compiled-in values as code, which each build runs';
    report.changed(`${what}: see \`oldBuild\` in bedplate.config.ts`);
  }
  step("Remove react-boilerplate's toolchain, server and injectors");

  const { tree: template, moves, reworded } = fitTemplate(project, old, isIgnored);
  addTemplate(project, template);
  step(`Add Bedplate ${version}`, template);

  const ours = (specifier: string) => moved(moves, `app/${specifier}`).slice('app/'.length);
  const context = { project, old, ours };
  updateSource(context, injectors, babel.stylesheets);
  keepPublicUrls(project, build);
  updateExpress(project);
  writeWebManifest(project, build);
  findLeftovers(context);
  step("Adapt the app's source to React 18 and the newer stack");

  const base = readJson<Manifest>(template, 'package.json');
  const scripts = chooseScripts(project, old, base);
  const alsoUsed = [
    writeJestConfig(project, old, jest),
    ...Object.values(scripts),
    webpack?.code ?? '',
    ...project.list(/^(postcss\.config|\.postcssrc)/).map((file) => project.read(file)),
  ];
  const { needsNode, unlisted, ...libraries } = chooseLibraries(
    project,
    old,
    base,
    alsoUsed.join(' '),
  );
  Object.assign(libraries.devDependencies, chooseTools(project, old, build, needsNode));
  const config = { ...asRecord(asRecord(old.manifest).config), port: port.port };
  writeJson(project.files, 'package.json', {
    ...mergeManifest(old, base, { scripts, ...libraries }),
    config,
  });

  writeBuildConfig(project, old, build, webpack, needsNode);
  listLocales(project, moves);
  carryPrettierOptions(project, old);
  moveOwnTools(project);
  reportDeployment(project, old);
  const generated = [
    'bedplate.config.ts',
    'jest.config.js',
    'tsconfig.json',
    '.prettierrc.json',
    REPORT_FILE,
  ];
  switchChecksOff(project, [...reworded.map((file) => moved(moves, file)), ...generated]);
  report.changed('Lint, type checks and the coverage threshold are off for your files');

  const inUse = project.reachable([
    old.entry,
    ...project.code(/^server\//),
    ...project.code().filter(isTest),
  ]);
  // A name that the configuration has is an external or an alias.
  const configured = new Set(webpack?.code.match(/[@\w.-]+(\/[\w.-]+)?/g)?.map(packageOf));
  return {
    name: nameOf(old),
    old,
    project,
    steps,
    unlisted: unlisted.filter(
      ({ file, specifier }) => inUse.has(file) && !configured.has(packageOf(specifier)),
    ),
  };
}

export type Plan = ReturnType<typeof planMigration>;
