import { toLocale } from '../../../internals/generators/toLocale';
import { moved, type Moves } from '../../../internals/migrated/moves';
import type { Tree } from '../../../internals/trim/tree';
import type { Project } from '../project';
import { quote } from './toCode';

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
