import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import decodeText from '../../internals/decodeText';
import type { Tree } from '../../internals/trim/tree';
import { Editor } from './editor';
import { Report } from './report';
import { lineOf, parseCode, specifiers, stringOf } from './syntax';

export const isCode = (file: string) => /\.[cm]?[jt]sx?$/.test(file);
export const isTest = (file: string) => /(^|\/)(tests|__\w+__)\/|\.(test|spec)\./.test(file);

export const packageOf = (specifier: string) => /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';

const ENDINGS = ['', '.js', '.jsx', '.ts', '.tsx', '.json', '.react.js', '.d.ts'];
const isUtf16 = (bytes: Buffer) => bytes[0] === 0xff || bytes[0] === 0xfe;

/** Latin-1 gives every byte back as it was, whatever the encoding really is. */
const encodingOf = (bytes?: Buffer) =>
  !bytes || isUtf8(bytes) || isUtf16(bytes) ? 'utf8' : 'latin1';

export interface Import {
  file: string;
  line: number;
  specifier: string;
}

/** The app in memory, while it is migrated. Nothing here touches the disk. */
export class Project {
  readonly report = new Report();
  /** Import prefixes, and the files or packages that they stand for. */
  aliases: Record<string, string> = {};
  /** What came from Bedplate, as opposed to the app's own files. */
  readonly added = new Set<string>();
  private readonly scanned = new Map<string, { content?: Buffer; imports: Import[] }>();

  constructor(readonly files: Tree) {}

  has = (file: string) => this.files.has(file);

  /** The app's own files. */
  list = (pattern: RegExp) =>
    [...this.files.keys()].filter((file) => pattern.test(file) && !this.added.has(file));

  /** The app's own code, tests included. Minified libraries among it are left alone. */
  code = (pattern = /^(app|internals\/testing)\//) =>
    this.list(pattern).filter((file) => isCode(file) && !file.endsWith('.min.js'));

  /** The same without the tests. */
  sources = (pattern?: RegExp) => this.code(pattern).filter((file) => !isTest(file));

  read(file: string) {
    const bytes = this.files.get(file) ?? Buffer.alloc(0);
    return isUtf16(bytes) ? decodeText(bytes) : bytes.toString(encodingOf(bytes));
  }

  write(file: string, text: string) {
    this.files.set(file, Buffer.from(text, encodingOf(this.files.get(file))));
  }

  parse = (file: string) => parseCode(file, this.read(file));

  /** Answers whether the file has changed. */
  edit(file: string, change: (editor: Editor) => void) {
    const editor = new Editor(file, this.read(file));
    change(editor);
    const text = editor.result();
    if (text !== editor.text) this.write(file, text);
    return text !== editor.text;
  }

  /** Edits each file that matches `hint`, which saves parsing the others, and reports `what`. */
  rewrite(what: string, hint: RegExp, change: (editor: Editor) => void, files = this.code()) {
    const edited = files.filter((file) => hint.test(this.read(file)) && this.edit(file, change));
    if (edited.length > 0) this.report.changed(what, edited);
  }

  importsOf(file: string): Import[] {
    const [known, content] = [this.scanned.get(file), this.files.get(file)];
    if (known && known.content === content) return known.imports;
    const imports = (isCode(file) ? specifiers(this.parse(file)) : []).map((node) => ({
      file,
      line: lineOf(node),
      specifier: stringOf(node) ?? '',
    }));
    this.scanned.set(file, { content, imports });
    return imports;
  }

  imports = (files = this.code()) => files.flatMap((file) => this.importsOf(file));

  find = (stem: string) =>
    [stem, `${stem}/index`].flatMap((base) => ENDINGS.map((end) => base + end)).find(this.has);

  /** The file that an import leads to, as the old build resolved it. */
  resolve(from: string, specifier: string): string | undefined {
    const request = specifier.replace(/^.*!|\?.*$|\/$/g, '');
    if (request.startsWith('.')) return this.find(path.posix.join(from, '..', request));
    const [alias, target = ''] =
      Object.entries(this.aliases).find(([name]) => `${request}/`.startsWith(`${name}/`)) ?? [];
    if (alias && target.startsWith('.')) {
      return this.find(path.posix.join(target, request.slice(alias.length)));
    }
    return from.startsWith('server/') ? undefined : this.find(`app/${request}`);
  }

  /** These files, and all that they import in turn. */
  reachable(roots: readonly string[]) {
    const found = new Set(roots);
    for (const file of found) {
      for (const { specifier } of this.importsOf(file)) {
        const target = this.resolve(file, specifier);
        if (target) found.add(target);
      }
    }
    return found;
  }
}
