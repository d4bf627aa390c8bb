// Cuts a webpack configuration down to the settings that the app's code relies on. What remains is
// the team's own code with all that it reads, and needs none of the old build's tools.
import { Editor } from '../editor';
import {
  argumentsOf,
  calleeOf,
  callsTo,
  endOf,
  field,
  isKind,
  keyOf,
  namesDeclaredBy,
} from '../syntax';
import { ofKind, parts, type Node } from '../syntax';
import { dereference, isLiteral } from './evaluate';
import { withoutComments } from './fingerprint';

/** Those that change what a name or an import means. */
export const KEPT_PLUGIN =
  /\b((Define|Environment|Provide|Ignore|ContextReplacement|NormalModuleReplacement)Plugin|Dot[eE]nv\w*)$/;

/** The boilerplate's own, whose work Bedplate does. Without spaces, quotes and commas. */
const STOCK_PLUGIN =
  /Plugin\(([[{]?NODE_ENV(:development)?[\]}]?|\{(process\.env(:\{|\.)NODE_ENV:JSON\.stringify\([\w.|]+\)\}?)?\})\)$/;

const OLD_TOOLING =
  /^(\w+\.(entry|output|optimization|module|devtool|devServer|performance|node|noDeprecation)\b|require\(.@?babel)/;

const isKeptPlugin = (node: Node) =>
  isKind(node, 'new_expression') &&
  KEPT_PLUGIN.test(calleeOf(node)) &&
  !STOCK_PLUGIN.test(withoutComments(node.text()).replace(/[\s'",]/g, ''));

const isPair = (node: Node, key: RegExp) => isKind(node, 'pair') && key.test(keyOf(node));

const isInSetting = (node: Node) =>
  node.ancestors().some((at) => isKeptPlugin(at) || isPair(at, /^(externals|alias|module)$/));

function isConfig(object: Node) {
  const keys = parts(object).map(keyOf);
  const isBare = keys.includes('entry') && keys.includes('output');
  return (
    (isBare || keys.some((key) => /^(plugins|externals|resolve|module)$/.test(key))) &&
    !isInSetting(object)
  );
}

function removeStatement(editor: Editor, statement: Node) {
  if (isKind(statement.parent(), 'program', 'statement_block'))
    editor.removeWithComments(statement);
  else editor.replace(statement, '{}');
}

function dropKeys(editor: Editor, { rules, read }: Kept) {
  const configs = ofKind(editor.root, 'object').filter(isConfig);
  for (const pair of configs.flatMap(parts).filter((at) => !isKind(at, 'spread_element'))) {
    const key = keyOf(pair);
    const isKept = key === 'module' ? rules.length > 0 : read.has(key);
    if (!isKept && !/^(plugins|externals|resolve)$/.test(key)) editor.removeWithComments(pair);
    if (key !== 'resolve') continue;

    for (const inner of parts(dereference(field(pair, 'value') ?? pair))) {
      // Plain lists are in bedplate.config.ts.
      const isComputed =
        isPair(inner, /^(modules|extensions)$/) && !isLiteral(field(inner, 'value'));
      if (!isComputed && keyOf(inner) !== 'alias' && !isKind(inner, 'spread_element')) {
        editor.removeWithComments(inner);
      }
    }
  }
}

function replaceRules(editor: Editor, { rules }: Kept) {
  const pair = ofKind(editor.root, 'pair').find((at) => isPair(at, /^module$/));
  if (!pair || rules.length === 0) return;
  const lines = ['module: {', '  rules: [', ...rules.map((rule) => `    ${rule},`), '  ],', '}'];
  editor.replace(pair, lines.join(`\n${editor.indentOf(pair)}`));
}

/** Polyfills, hot reloading and the Sass compiler are Bedplate's to choose. */
function dropEntries(editor: Editor) {
  const entry =
    /^\W*(fetch\W+exports|moment\$\W+moment\/moment|react-dom\b[^]*@hot-loader|(implementation|fiber): require)/;
  for (const pair of ofKind(editor.root, 'pair')) {
    if (entry.test(pair.text())) editor.removeWithComments(pair);
  }
}

function updateCalls(editor: Editor) {
  // It looks for 3.x's prebuilt libraries, and ends the process without them.
  for (const call of callsTo(editor.root, /^dependencyHandlers$/)) editor.replace(call, '[]');
  for (const call of callsTo(editor.root, /dotenv\W*\.load$/i)) {
    editor.replace(field(field(call, 'function'), 'property') ?? call, 'config');
  }
  for (const call of callsTo(editor.root, /IgnorePlugin$/)) {
    const [resource, context] = argumentsOf(call);
    if (!resource || isKind(dereference(resource), 'object')) continue;
    editor.before(resource, '{ resourceRegExp: ');
    if (context) editor.before(context, 'contextRegExp: ');
    editor.after(context ?? resource, ' }');
  }
}

function isOtherPlugin(item: Node) {
  const value = dereference(item);
  if (!value || isKeptPlugin(value) || isInSetting(item)) return false;
  if (isKind(value, 'new_expression') && /Plugin$|Manifest$/.test(calleeOf(value))) return true;

  const list = item.parent();
  const owner = list
    ?.ancestors()
    .find((at) => isKind(at, 'pair', 'variable_declarator', 'expression_statement'));
  if (!isList(list) || !/^(\w+\.)?\w*plugins\b/i.test(owner?.text() ?? '')) return false;
  const maker = dereference(ofKind(value, 'identifier')[0]) ?? value;
  const isFromPackage = isKind(value, 'call_expression') && /^require\(.[@\w]/.test(maker.text());
  return isFromPackage || isKind(value, 'new_expression', 'object', 'function_expression');
}

const isList = (node: Node | null | undefined) =>
  isKind(node, 'array') ||
  (isKind(node, 'arguments') && /\.(push|unshift|concat)$/.test(calleeOf(node?.parent())));

const CHOICES = ['ternary_expression', 'binary_expression', 'parenthesized_expression'];

function dropPlugins(editor: Editor) {
  const places = ofKind(editor.root, 'array', 'arguments', 'return_statement', ...CHOICES);
  const items = places
    .filter((place) => !isKind(place, 'arguments') || isList(place))
    .flatMap(parts)
    .filter(isOtherPlugin);
  const ids = new Set(items.map((item) => item.id()));
  for (const item of items.filter((at) => !at.ancestors().some((above) => ids.has(above.id())))) {
    if (isList(item.parent())) editor.removeWithComments(item);
    else editor.replace(item, 'false');
  }
}

/** What the other steps have left without a purpose. */
function dropUnused(editor: Editor, { read }: Kept) {
  const isIdle = /^[\w.]+\.(push|unshift)\(\s*\);?$|\.forEach\([^{]*\{\s*\}\s*\);?$/;
  for (const statement of ofKind(editor.root, 'expression_statement')) {
    const text = statement.text();
    if (OLD_TOOLING.test(text) || isIdle.test(text)) removeStatement(editor, statement);
  }
  for (const block of [editor.root, ...ofKind(editor.root, 'statement_block')]) {
    for (const statement of parts(block)) {
      const body = field(statement, 'consequence')?.text() ?? '';
      const isEmptyIf = /^\{\s*\}$/.test(body) && !field(statement, 'alternative');
      if (isEmptyIf || isUnused(editor, statement)) editor.removeWithComments(statement);
    }
  }
  for (const pair of ofKind(editor.root, 'pair')) {
    const isEmpty = /^(alias|resolve):\s*\{\s*\}$/.test(pair.text());
    if (isEmpty && !read.has('alias')) editor.removeWithComments(pair);
  }
}

function isUnused(editor: Editor, statement: Node) {
  const declared = namesDeclaredBy(statement);
  const uses = (name: string) =>
    editor.usesOf(name).filter((use) => !use.ancestors().some((at) => at.id() === statement.id()));
  // dotenv's result is often named, but it is called for its effect.
  const hasEffect = /dotenv.*\.(config|load)\(/i.test(statement.text());
  return declared.length > 0 && !hasEffect && declared.every((name) => uses(name).length === 0);
}

/** Comments whose code has gone. */
function dropComments(editor: Editor) {
  for (const comment of ofKind(editor.root, 'comment')) {
    const rest = editor.text.slice(endOf(comment));
    const isHeader = !comment.prev() && isKind(comment.parent(), 'program');
    const isAlone = comment.prev()?.range().end.line !== comment.range().start.line;
    if (!isHeader && isAlone && /^[ \t\r]*\n\s*(\n|[\]}]|$)/.test(rest)) editor.remove(comment);
  }
}

export interface Kept {
  /** The code of the rules that stay. */
  rules: readonly string[];
  /** Keys that stay because some remaining code reads them, as in `options.mode`. */
  read: ReadonlySet<string>;
}

const STEPS = [dropKeys, replaceRules, dropEntries, updateCalls, dropPlugins];

export function pruneWebpack(file: string, original: string, kept: Kept) {
  function run(text: string, step: (editor: Editor, kept: Kept) => void) {
    const editor = new Editor(file, text);
    step(editor, kept);
    return editor.result();
  }
  let text = STEPS.reduce(run, original);
  for (let before; before !== text;)
    [before, text] = [text, [dropUnused, dropComments].reduce(run, text)];
  return text
    .replace(/(\r?\n){3,}/g, '$1$1')
    .replace(/([[{]\r?\n)\s*\n|(,\r?\n)\s*\n(?=[ \t]*[\]}])/g, '$1$2')
    .replace(/\[\s*\n\s*\]/g, '[]')
    .trimStart();
}
