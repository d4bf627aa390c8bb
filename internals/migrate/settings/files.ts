import { toLocale } from '../../generators/toLocale';
import type { Tree } from '../../trim/tree';
import { OWN_ROUTES } from '../old/server';
import type { Project } from '../project';
import { moved, type Moves } from '../template/moves';
import { patch } from '../template/patches';
import { quote } from './toCode';

/** Lists to which Bedplate's lines are added. */
export const MERGED = ['.gitignore', '.prettierignore', '.dockerignore', '.npmrc'];

/** Puts the template among the app's files. */
export function addTemplate(project: Project, template: Tree) {
  for (const [file, content] of template) {
    if (file === 'package.json') continue;
    if (!project.has(file)) {
      project.files.set(file, content);
      project.added.add(file);
      continue;
    }
    const own = project.read(file).replace(/(?<=[^\n])$/, '\n');
    const known = new Set(own.split(/\r?\n/));
    const added = content
      .toString()
      .split('\n')
      .filter((line) => line && !known.has(line));
    // A bare `build` would hide Bedplate's internals/build too.
    if (file === '.gitignore') added.push('!/internals/build/');
    project.write(file, `${own}\n${added.join('\n')}\n`);
  }
  if (project.has('.nvmrc')) project.write('.nvmrc', '22\n');
}

/** Tells the build and the generators which languages the app has. */
export function listLocales(project: Project, moves: Moves) {
  const codes = project.list(/^app\/translations\/[^/]+\.json$/).map((file) => file.slice(17, -5));
  const sources = project
    .code(/^app\/(i18n|locales|containers\/\w+\/constants)\./)
    .map((at) => project.read(at));
  const named = /DEFAULT_LOCALE\s*=\s*['"]([\w-]+)/.exec(sources.join('\n'))?.[1];
  const first = named && codes.includes(named) ? named : 'en';

  const entries = [...new Set([first, ...codes])].flatMap((code) => {
    try {
      const { name, dir } = toLocale(code);
      return `  { code: ${quote(code)}, name: ${quote(name)}, dir: '${dir}' },\n`;
    } catch {
      // The file is not named after a language.
      return [];
    }
  });
  const file = moved(moves, 'app/i18n.ts');
  const text = project.read(file).replace(/(?<=DEFAULT_LOCALE = ')\w+/, first);
  project.write(
    file,
    text.replace(/(?<=const locales\b.*\[\n)[^]*?(?=\];)/, () => entries.join('')),
  );
}

export function configureServer(project: Project, moves: Moves, port: string) {
  if (port !== '3000') {
    patch(project.files, moved(moves, 'server/settings.ts'), '.default(3000)', `.default(${port})`);
  }
  if (!project.has(OWN_ROUTES)) return;
  const file = moved(moves, 'server/app.ts');
  patch(
    project.files,
    file,
    /(?=^import type \{ Settings)/m,
    "import addOwnRoutes from './ownRoutes';\n",
  );
  patch(
    project.files,
    file,
    /(?<=app\.use\(logRequests\(log\)\);\n)/,
    "  addOwnRoutes(app, process.argv.includes('--dev'));\n",
  );
}
