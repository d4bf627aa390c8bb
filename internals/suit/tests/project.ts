import { readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { APP, ROOT, TOOLCHAIN } from '../../paths';
import { scratchFolder } from '../../testing/scratch';
import { check, up } from '../commands';
import { readConfig } from '../read/config';
import { Workspace } from '../workspace';

const { compilerOptions } = ts.readConfigFile(
  path.join(TOOLCHAIN, 'presets/tsconfig.json'),
  ts.sys.readFile,
).config;

// These tests run the compiler, some of them twice.
jest.setTimeout(120_000);

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    ...compilerOptions,
    incremental: false,
    paths: { 'containers/*': ['./app/containers/*'], '*': [path.join(APP, '*')] },
  },
});

const toText = (content) =>
  typeof content === 'string' || Buffer.isBuffer(content)
    ? content
    : JSON.stringify(content, null, 2);

/** A project with these files, named from app/containers. It borrows the real store and utils. */
export function createProject(files) {
  const full = (name) => (/^(app\/|\.suitrc)/.test(name) ? name : `app/containers/${name}`);
  const contents = Object.entries(files).map(([name, content]) => [full(name), toText(content)]);
  const root = scratchFolder({ 'tsconfig.json': TSCONFIG, ...Object.fromEntries(contents) });
  symlinkSync(path.join(ROOT, 'node_modules'), path.join(root, 'node_modules'), 'junction');

  const pathOf = (name) => path.join(root, full(name));
  const read = (name) => readFileSync(pathOf(name), 'utf8');
  const write = (name, content) => writeFileSync(pathOf(name), toText(content));
  const workspace = () => new Workspace(readConfig(root));
  const list = () =>
    readdirSync(path.join(root, 'app'), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => path.join(entry.parentPath, entry.name));

  return {
    root,
    pathOf,
    read,
    write,
    workspace,
    edit(name, from, to) {
      expect(read(name)).toMatch(from);
      write(
        name,
        read(name).replace(from, () => to),
      );
    },
    up: (options?, all = workspace()) => up(all, all.containers(), options),
    check: (all = workspace()) => check(all, all.containers()),
    /** Every file's bytes, to show that nothing changed. */
    snapshot: () =>
      Object.fromEntries(
        list().map((file) => [path.relative(root, file), readFileSync(file, 'latin1')]),
      ),
    typeErrors() {
      const { options } = ts.parseJsonConfigFileContent(JSON.parse(TSCONFIG), ts.sys, root);
      const sources = list().filter((file) => /\.tsx?$/.test(file) && !/\.test\./.test(file));
      const host = ts.createCompilerHost(options);
      host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
      const program = ts.createProgram(
        [...sources, path.join(ROOT, 'internals/webpack/globals.d.ts')],
        options,
        host,
      );
      return sources
        .map((file) => program.getSourceFile(file))
        .flatMap((file) => [
          ...program.getSyntacticDiagnostics(file),
          ...program.getSemanticDiagnostics(file),
        ])
        .map(
          ({ file, messageText }) =>
            `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
        );
    },
  };
}

/** A suit.json with one reducer, `cart`. */
export const cart = (actions = {}, more = {}) => ({
  cart: { initialState: { total: 0 }, actions, ...more },
});
