import path from 'node:path';

/** What comes before a module's name, and the name. */
export const IMPORT = /(\b(?:from|import)\s*(?:\(\s*(?:\/\*.*?\*\/\s*)?)?['"])([^'"\n]+)(?=['"])/g;

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx'];
const ENDINGS = ['', ...EXTENSIONS, ...EXTENSIONS.map((extension) => `/index${extension}`)];

type Files = Pick<ReadonlySet<string>, 'has'>;

/** Not in internals/, where the generators' templates and tests hold imports as text. */
export const isOwnCode = (file: string) =>
  !file.startsWith('internals/') && EXTENSIONS.includes(path.extname(file));

/** Where an import points, relatively or from `app/`. */
export const stemOf = (file: string, name: string) =>
  path.posix.join(name.startsWith('.') ? path.posix.dirname(file) : 'app', name).replace(/\/$/, '');

export const findModule = (project: Files, stem: string) =>
  ENDINGS.map((ending) => stem + ending).find((found) => project.has(found));

/** The files of `project` that the code in `file` imports. */
export function importedFiles(project: Files, file: string, code: Buffer): string[] {
  const imports = isOwnCode(file) ? [...code.toString().matchAll(IMPORT)] : [];
  return imports.flatMap(([, , name = '']) => findModule(project, stemOf(file, name)) ?? []);
}
