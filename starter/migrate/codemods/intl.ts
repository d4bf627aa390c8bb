import { readFileSync } from 'node:fs';
import path from 'node:path';
import { applyEdits, visit, type Edit } from 'jsonc-parser';
import type { Editor } from '../editor';
import { attribute, bindingsFrom, callsTo, endOf, field, importsFrom, isKind } from '../syntax';
import { keyOf, ofKind, parts, specifiers, statementOf, stringOf, tagsNamed } from '../syntax';
import type { Context } from './context';

const REMOVED_NAMES = 'utils/reactIntl2';

/**
 * The message that today's syntax reads as react-intl 2 read `message`. There, a backslash escaped,
 * and apostrophes and tags were text.
 */
export function toNewSyntax(message: string) {
  const special = /(?:\\[{}#]|<(?=\/?[a-z])|')+|\\\\/gi;
  return message.replace(special, (run: string, at: number) => {
    if (run === '\\\\') return '\\';
    const text = run.replaceAll('\\', '').replaceAll("'", "''");
    if (/[{}<]/.test(run)) return text.replace(/[{}<].*/, (quoted) => `'${quoted}'`);
    if (run.includes('#')) return text;
    // A lone apostrophe is text, unless what follows would make it open a quotation.
    return run === "'" && !/[{}<>#]/.test(message.charAt(at + 1)) ? run : text;
  });
}

function removeLocaleData(editor: Editor) {
  const localeData = /^react-intl\/locale-data|^@formatjs\/intl-(pluralrules|relativetimeformat)/;
  for (const call of callsTo(editor.root, /(^|\.)addLocaleData$/)) editor.remove(statementOf(call));
  for (const node of specifiers(editor.root)) {
    const statement = statementOf(node);
    const isLoader = /^(const|let|var) (addLocaleData|\{ addLocaleData \}) =/.test(
      statement.text(),
    );
    const isStatic = isKind(
      statement,
      'import_statement',
      'lexical_declaration',
      'variable_declaration',
    );
    if (isLoader || (isStatic && localeData.test(stringOf(node) ?? ''))) editor.remove(statement);
  }
  for (const statement of importsFrom(editor.root, localeData)) editor.remove(statement);
  editor.removeBindings(
    bindingsFrom(editor.root, /^react-intl$/).filter(
      ({ imported }) => imported === 'addLocaleData',
    ),
  );
}

/** Each message was a <span>, which styles and layouts count on. */
function keepSpans(editor: Editor) {
  for (const tag of tagsNamed(editor.root, 'IntlProvider')) {
    const [name, first] = parts(tag);
    if (!name || attribute(tag, 'textComponent')) continue;
    if (first) editor.addBefore(first, 'textComponent="span"');
    else editor.after(name, ' textComponent="span"');
  }
}

/** A function as a child was given the parts one by one. Now it gets them as an array. */
function unpackChildren(editor: Editor) {
  for (const tag of tagsNamed(editor.root, 'FormattedMessage')) {
    const children = isKind(tag, 'jsx_opening_element') ? parts(tag.parent()) : [];
    const child = children
      .flatMap(parts)
      .find((at) => isKind(at, 'arrow_function', 'function_expression'));
    const list = field(child, 'parameters') ?? field(child, 'parameter');
    const names = list?.text().replace(/^\(|\)$/g, '');
    if (list && names && !names.includes(':')) editor.replace(list, `([${names}])`);
  }
}

function redirectRemovedNames(editor: Editor) {
  // In JavaScript, the build itself supplies the last two.
  const removed = /\.tsx?$/.test(editor.file)
    ? /^(FormattedHTMLMessage|FormattedRelative|injectIntl|intlShape)$/
    : /^(FormattedHTMLMessage|FormattedRelative)$/;
  const bindings = bindingsFrom(editor.root, /^react-intl$/);
  editor.moveBindings(
    bindings.filter(({ imported }) => removed.test(imported)),
    REMOVED_NAMES,
  );
}

/** Tests got an `intl` object from the provider's old context. */
function createIntlDirectly(editor: Editor) {
  const providers = callsTo(editor.root, /^IntlProvider$/);
  const reads = callsTo(editor.root, /\.getChildContext$/);
  if (providers.length === 0 || reads.length === 0) return;
  for (const provider of providers) {
    const config = parts(field(provider, 'arguments'))[0]?.text() ?? '{}';
    editor.replace(provider, `({ intl: createIntl(${config}) })`);
  }
  for (const read of reads) {
    editor.splice(endOf(field(field(read, 'function'), 'object') ?? read), endOf(read), '');
  }
  editor.addImport("import { createIntl } from 'react-intl';");
}

function convertDefaultMessages(editor: Editor) {
  const values = [
    ...ofKind(editor.root, 'pair').filter((pair) => keyOf(pair) === 'defaultMessage'),
    ...ofKind(editor.root, 'jsx_attribute').filter(
      (at) => at.child(0)?.text() === 'defaultMessage',
    ),
  ].flatMap((at) => ofKind(parts(at).at(-1) ?? at, 'string', 'template_string'));

  for (const node of values) {
    const message = stringOf(node) ?? '';
    const next = toNewSyntax(message);
    if (next === message) continue;
    const isAttribute = isKind(node.parent(), 'jsx_attribute');
    editor.replace(node, isAttribute ? `{${JSON.stringify(next)}}` : JSON.stringify(next));
  }
}

function convertTranslations(text: string) {
  const edits: Edit[] = [];
  visit(text, {
    onLiteralValue(value: unknown, offset, length) {
      const next = typeof value === 'string' ? toNewSyntax(value) : value;
      if (next !== value) edits.push({ offset, length, content: JSON.stringify(next) });
    },
  });
  return applyEdits(text, edits);
}

export function updateIntl({ project, old }: Context) {
  const major = old.majorOf('react-intl');
  if (major === undefined) return;

  project.rewrite(
    "Removed react-intl's locale data, which browsers have",
    /LocaleData|locale-data/,
    removeLocaleData,
  );
  project.rewrite(
    `Import what react-intl has dropped from app/${REMOVED_NAMES}.js`,
    /react-intl/,
    redirectRemovedNames,
  );
  if (project.imports().some(({ specifier }) => specifier === REMOVED_NAMES)) {
    const file = path.join(__dirname, '../template/reactIntl2.js.txt');
    project.files.set(`app/${REMOVED_NAMES}.js`, readFileSync(file));
  }
  if (major < 4)
    project.rewrite(
      'Unpack what a message passes to its child',
      /<\/FormattedMessage>/,
      unpackChildren,
    );
  if (major > 2) return;

  project.rewrite('Keep each message in a <span>', /<IntlProvider/, keepSpans);
  project.rewrite('Make `intl` with createIntl', /getChildContext/, createIntlDirectly);
  const what = 'Escaped apostrophes, braces and tags in messages, so that they read as before';
  project.rewrite(what, /defaultMessage/, convertDefaultMessages);

  const converted = project
    .list(/^app\/(.*\/)?(translations|locales?|i18n)\/.*\.json$/)
    .filter((file) => {
      const [text, next] = [project.read(file), convertTranslations(project.read(file))];
      if (next !== text) project.write(file, next);
      return next !== text;
    });
  if (converted.length > 0) project.report.changed(what, converted);
}
