import path from 'node:path';
import type { Editor } from '../editor';
import { findLines } from '../excerpt';
import type { OldBuild } from '../old/build';
import type { Project } from '../project';
import { isKind, parts, specifiers, statementOf, stringOf } from '../syntax';
import type { Context } from './context';

/** The name in the build that file-loader's `name` option gave to `file`, if it had no hash. */
function publicName(request: string, file: string) {
  const { name, ext, dir } = path.posix.parse(file);
  const pattern = /[?&]name=([^&!]+)/.exec(request)?.[1];
  const filled = pattern
    ?.replace('.[ext]', ext)
    .replace('[name]', name)
    .replace('[path]', `${dir}/`);
  return filled?.includes('[') || filled?.includes('..')
    ? undefined
    : filled?.replace(/^\.?\//, '');
}

/** Loader prefixes. `published` collects the files that have to keep their URL. */
function removeLoaders(project: Project, editor: Editor, published: Map<string, string>) {
  for (const node of specifiers(editor.root)) {
    const request = stringOf(node) ?? '';
    const target = request.replace(/^.*!/, '');
    const loaders = request
      .split('!')
      .slice(0, -1)
      .filter(Boolean)
      .map((at) => at.replace(/(-loader)?(\?.*)?$/, ''));
    const statement = statementOf(node);
    const file = project.resolve(editor.file, target);
    const name = file && loaders.join() === 'file' && publicName(request, file);
    const isBare = isKind(statement, 'import_statement')
      ? parts(statement).length === 1
      : /^require\([^)]*\);?$/.test(statement.text());

    if (name) published.set(`app/public/${name}`, file);
    if (name && isBare) editor.removeWithComments(statement);
    else if (loaders.join() === 'raw') editor.setString(node, `${target}?raw`);
    else if (/^(file|url|svg-url)$/.test(loaders.join())) {
      editor.setString(
        node,
        /\.(gif|ico|jpe?g|png|svg|webp)$/.test(target) ? target : `${target}?url`,
      );
    } else if (/^style,css(,sass|,less)?$/.test(loaders.join())) editor.setString(node, target);
  }
}

/** Moves the files to app/public/, but leaves a copy of one that something else may still use. */
function publish(project: Project, published: Map<string, string>) {
  const texts = project
    .list(/^app\/.*\.([jt]sx?|css|s[ac]ss|less)$/)
    .map((file) => project.read(file))
    .join('\n');
  for (const [to, from] of published)
    project.files.set(to, project.files.get(from) ?? Buffer.alloc(0));
  for (const from of published.values()) {
    if (!texts.includes(`/${path.posix.basename(from)}`) && !published.has(from))
      project.files.delete(from);
  }
}

/** TypeScript knew that a .d.ts file has no code. swc sees one file at a time. */
function markTypeImports(project: Project, editor: Editor) {
  for (const node of specifiers(editor.root)) {
    if (!project.resolve(editor.file, stringOf(node) ?? '')?.endsWith('.d.ts')) continue;
    const statement = statementOf(node);
    const [keyword] = statement.children();
    const needsMark = /^(import\s*\{\s*\}|export\s*[{*])/.test(statement.text());
    if (keyword && needsMark) editor.after(keyword, ' type');
  }
}

export function updateImports({ project }: Context) {
  project.rewrite(
    'Marked imports of .d.ts files as imports of types',
    /import\s*\{\s*\}|export\s*(\*|\{[^}]*\})\s*from/,
    (editor) => markTypeImports(project, editor),
    project.code(/^app\/.*(?<!\.d)\.tsx?$/),
  );
  const published = new Map<string, string>();
  project.rewrite(
    'Removed loader prefixes. Files with a fixed URL are in app/public/',
    /-loader[?!]|['"]!*(file|raw|url)[?!]/,
    (editor) => removeLoaders(project, editor, published),
  );
  publish(project, published);
}

/** Other files that the old build gave a URL: those that it copied, and the images of index.html. */
export function keepPublicUrls(project: Project, { copies }: OldBuild) {
  const published = new Map<string, string>();
  for (const { from, to } of copies) {
    const folder = from.replace(/\/?$/, '/');
    for (const file of project.list(/./).filter((at) => at.startsWith(folder))) {
      published.set(path.posix.join('app/public', to, file.slice(folder.length)), file);
    }
    const name = path.posix.extname(to) ? '' : path.posix.basename(from);
    if (project.has(from)) published.set(path.posix.join('app/public', to, name), from);
  }

  const page = 'app/index.html';
  const html = project.read(page).replace(/(?<=<img\b[^>]*\ssrc=["'])[^"'/][^"']*/gi, (url) => {
    const file = path.posix.join('app', url);
    if (!project.has(file)) return url;
    published.set(file.replace('app/', 'app/public/'), file);
    return file.slice('app'.length);
  });
  if (html !== project.read(page)) project.write(page, html);
  publish(project, published);
  if (published.size > 0)
    project.report.changed('Put what the old build copied into app/public/', [...published.keys()]);

  const [line] = findLines(html, (text) => text.includes('<%'));
  const why = 'The page is no longer a template.';
  if (line)
    project.report.leave({
      file: page,
      line,
      why,
      how: 'Write the value in, or set it from code.',
    });
}
