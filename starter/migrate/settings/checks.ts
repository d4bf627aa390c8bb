import path from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { readJson, writeJson } from '../../../internals/trim/tree';
import type { OldApp } from '../old/recognise';
import { readToolConfig } from '../old/tools';
import type { Project } from '../project';

const CHECKED =
  /\.([cm]?[jt]sx?|css|s[ac]ss|less|html?|json5?|jsonc|mdx?|ya?ml|graphql|vue|webmanifest)$|(^|\/)\.[\w-]+rc$/;

/** New code goes here, and has to be checked. */
const SHARED = ['app', 'app/components', 'app/containers', 'app/shared', 'server'];

/** The fewest paths that cover the app's own files, and none of Bedplate's. */
function coverOwnFiles(project: Project) {
  const parents = (file: string) =>
    file.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'));
  const mixed = new Set([...SHARED, ...[...project.added].flatMap(parents)]);
  const own = project.list(CHECKED).filter((file) => !/^app\/.*\.jsx?$|^package/.test(file));
  const cover = own.map((file) => parents(file).find((at) => !mixed.has(at)) ?? file);
  return [
    'app/**/*.js',
    'app/**/*.jsx',
    ...new Set(cover.map((at) => at.replace(/[[\]{}()*?!#]/g, '?'))),
  ];
}

/** Lint, formatting and types stay on for Bedplate's files and for new code. */
export function switchChecksOff(project: Project, reworded: readonly string[]) {
  const own = coverOwnFiles(project);
  const all = [...new Set([...own, ...reworded])].filter((file) => file !== 'package.json');
  const note =
    '# Not checked yet. Take a line out to check its files. ESLint and stylelint read this list too.';
  const lines = `\n${note}\n${all.map((file) => `/${file}\n`).join('')}`;
  project.write('.prettierignore', project.read('.prettierignore') + lines);

  const typed = project.list(/^(app|server)\/.*\.[cm]?[jt]sx?$|^[^/]+\.ts$/);
  const folders = new Set(
    typed.flatMap((file) =>
      file.split('/').map((_, index, names) => path.posix.join(...names.slice(0, index + 1))),
    ),
  );
  const tsconfig = project.read('tsconfig.json');
  const { exclude = [] } = readJson<{ exclude?: string[] }>(project.files, 'tsconfig.json');
  const excluded = [...exclude, ...own.filter((at) => at.includes('*') || folders.has(at))];
  const formattingOptions = { insertSpaces: true, tabSize: 2 };
  project.write(
    'tsconfig.json',
    applyEdits(tsconfig, modify(tsconfig, ['exclude'], excluded, { formattingOptions })),
  );
}

/** Prettier has one configuration, so the team's style becomes that of its JavaScript files. */
export function carryPrettierOptions(project: Project, old: OldApp) {
  const names = ['.prettierrc', '.prettierrc.js', 'prettier.config.js'];
  const options = readToolConfig(project, old, 'prettier', names);
  if (Object.keys(options).length === 0 || !project.added.has('.prettierrc.json')) return;
  for (const name of names) project.files.delete(name);

  const ours = readJson<object>(project.files, '.prettierrc.json');
  const overrides = [
    {
      files: 'app/**/*.{js,jsx}',
      options: { ...options, parser: undefined, overrides: undefined },
    },
  ];
  writeJson(project.files, '.prettierrc.json', { ...ours, overrides });
}
