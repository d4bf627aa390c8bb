// The app's own routes were written for Express 4, and now run on Express 5.
import type { Editor } from '../editor';
import type { Project } from '../project';
import { argumentsOf, calleeOf, callsTo, field, isKind, lineOf, ofKind } from '../syntax';
import { parts, stringOf, type Node } from '../syntax';

const ADDS_ROUTE = /\.(use|all|get|head|post|put|patch|delete|options|route)$/;
const MAKES_ROUTER = /^(new )?(express\(|(express\.|require\(.express.\)\.)?Router\()/;

/** Express 4 read these as parts of a regular expression. Express 5 refuses them. */
const PATTERN_SIGN = /[*?+!()[\]]/;
const OPTIONAL = /([/.]:\w+)\?/g;
/** Directly behind a parameter, a star meant something else. */
const WILDCARD = /(?<!:\w+)\*/;

const handlersIn = (node: Node) => ofKind(node, 'arrow_function', 'function_expression');

function requestOf(handler: Node) {
  const [first] = parts(field(handler, 'parameters'));
  return (field(handler, 'parameter') ?? field(first, 'pattern') ?? first)?.text() ?? '';
}

/** Each route's path. An HTTP client or a cache has a `get` too, so the receiver or the handler decides. */
function findPaths(root: Node) {
  const routers = ofKind(root, 'variable_declarator')
    .filter((at) => MAKES_ROUTER.test(field(at, 'value')?.text() ?? ''))
    .map((at) => field(at, 'name')?.text());
  const isRoute = (call: Node) => {
    const receiver = /^\w+/.exec(calleeOf(call))?.[0] ?? '';
    return (
      routers.includes(receiver) ||
      /^(app|\w*[rR]outer)$/.test(receiver) ||
      MAKES_ROUTER.test(call.text()) ||
      argumentsOf(call).some((at) => /^_?req(uest)?$/.test(requestOf(at)))
    );
  };
  return callsTo(root, ADDS_ROUTE)
    .filter(isRoute)
    .flatMap((call) =>
      argumentsOf(call)
        .slice(0, 1)
        .flatMap((first) => (isKind(first, 'array') ? parts(first) : first))
        .filter((path) => isKind(path, 'string', 'template_string'))
        .map((path) => ({ call, path })),
    );
}

/** `.route(path)` gets its handlers from the calls that follow it. */
const withHandlers = (call: Node) =>
  calleeOf(call).endsWith('.route')
    ? call.ancestors().filter((at) => at.text().startsWith(call.text()))
    : argumentsOf(call);

/** A wildcard's text was `params[0]`. Now it has a name, and is a list of segments. */
function updateWildcardUses(editor: Editor, call: Node) {
  const uses = withHandlers(call)
    .flatMap(handlersIn)
    .flatMap((handler) =>
      ofKind(handler, 'subscript_expression').filter(
        (at) => at.text().replace(/['"\s]/g, '') === `${requestOf(handler)}.params[0]`,
      ),
    )
    .filter(
      (use) =>
        field(use.parent(), 'left')?.id() !== use.id() || isKind(use.parent(), 'binary_expression'),
    );
  for (const use of new Map(uses.map((at) => [at.id(), at])).values()) {
    editor.replace(use, `[${field(use, 'object')?.text()}.rest].flat().join('/')`);
  }
}

/** Express 5 wants a wildcard named, and writes an optional parameter in braces. */
function updatePaths(editor: Editor) {
  const withWildcard = new Map<number, Node>();
  for (const { call, path } of findPaths(editor.root)) {
    const old = stringOf(path) ?? '';
    const isPlain = !PATTERN_SIGN.test(old.replace(OPTIONAL, '').replace(WILDCARD, ''));
    if (!isPlain || !PATTERN_SIGN.test(old)) continue;
    editor.setString(path, old.replace(WILDCARD, '{*rest}').replace(OPTIONAL, '{$1}'));
    if (WILDCARD.test(old)) withWildcard.set(call.id(), call);
  }
  for (const call of withWildcard.values()) updateWildcardUses(editor, call);
}

/** What has no one right replacement, and what to write instead. */
const DROPPED: [RegExp, string][] = [
  [/^(app|\w*[rR]outer)\.del\(/, '`delete` for `del`'],
  [/^req(uest)?\.param\(/, '`params`, `query` or `body` for `param()`'],
  [/^res(ponse)?\.sendfile\(/, '`sendFile` for `sendfile`'],
  [/^res(ponse)?\.(redirect|location)\(.back.\)/, "the Referrer header for `'back'`"],
  [/^res(ponse)?\.(send\(\d{3}\)|(send|jsonp?)\(\d{3},)/, '`status()` to set the status'],
];

function reportRest(project: Project, file: string) {
  const root = project.parse(file);
  const leave = (node: Node, why: string, how: string) =>
    project.report.leave({ file, line: lineOf(node), why, how });

  for (const { path } of findPaths(root)) {
    if (!PATTERN_SIGN.test(path.text().replace(/\$\{[^}]*\}|\{\*\w+\}/g, ''))) continue;
    leave(
      path,
      'Express 5 refuses this route pattern, so the server does not start.',
      'Write it as a regular expression, or with `{*name}` for a wildcard and `{/:name}` for an optional part.',
    );
  }
  for (const use of ofKind(root, 'subscript_expression')) {
    if (!/\bparams\[['"]?\d['"]?\]$/.test(use.text())) continue;
    leave(
      use,
      'In Express 5, only a route that is a regular expression has numbered parameters.',
      'A `*` that became `{*rest}` is in `params.rest`, as a list of segments.',
    );
  }
  for (const call of ofKind(root, 'call_expression')) {
    const instead = DROPPED.find(([pattern]) => pattern.test(call.text()))?.[1];
    if (instead) leave(call, 'Express 5 has dropped this form.', `Use ${instead}.`);
  }
}

export function updateExpress(project: Project) {
  const files = project.code(/^server\//);
  project.rewrite('Wrote route patterns as Express 5 reads them', /[*?]/, updatePaths, files);
  for (const file of files) reportRest(project, file);
}
