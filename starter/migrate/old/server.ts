import path from 'node:path';
import { Editor } from '../editor';
import { findLines } from '../excerpt';
import type { Project } from '../project';
import { field, freeNames, isKind, linesOf, ofKind, parts } from '../syntax';
import { namesDeclaredBy, specifiers, startOf, stringOf, type Node } from '../syntax';
import { OWN_ROUTES } from '../template/derive';

/** Where apps add to the server, and when each of those places ran. */
const SOURCES = [
  ['server/index.js', ''],
  ['server/middlewares/frontendMiddleware.js', ''],
  ['server/middlewares/addDevMiddlewares.js', 'isDevelopment'],
  ['server/middlewares/addProdMiddlewares.js', '!isDevelopment'],
] as const;

/** The boilerplate's own handlers, which serve the app. Bedplate's server does that. */
const SERVES_APP =
  /^app\.use\(\s*(middleware|compression\(\)|webpack\w+\([^]*\)|publicPath,[^]*|express\.static\(outputPath\))\s*\)|^app\.get\(\s*['"]\*(\.js)?['"]/;
const BOILERPLATE_CALL = /^(setup|add(Dev|Prod)Middlewares|app\.listen)\(|\.listen\(/;

/** The statements that add the app's own handlers, with the declarations that they need. */
function findOwnStatements(root: Node) {
  const bodies = ofKind(root, 'statement_block').filter((block) =>
    /^\(?\s*app\b/.test(
      (field(block.parent(), 'parameters') ?? field(block.parent(), 'parameter'))?.text() ?? '',
    ),
  );
  const statements = [root, ...bodies].flatMap(parts);
  const own = statements.filter(
    (statement) =>
      isKind(statement, 'expression_statement', 'if_statement') &&
      !/^module\.exports/.test(statement.text()) &&
      !SERVES_APP.test(statement.text()) &&
      !BOILERPLATE_CALL.test(statement.text()) &&
      !/add(Dev|Prod)Middlewares/.test(statement.text()) &&
      freeNames(statement).includes('app'),
  );
  if (own.length === 0) return [];

  const needed = new Set([
    ...statements.filter((at) => /^require\(.dotenv/.test(at.text())),
    ...own,
  ]);
  for (const statement of needed) {
    const names = freeNames(statement).filter((name) => name !== 'app');
    for (const declaration of statements) {
      if (namesDeclaredBy(declaration).some((name) => names.includes(name)))
        needed.add(declaration);
    }
    // A router is filled by statements of its own.
    for (const name of /Router\(\)/.test(statement.text()) ? namesDeclaredBy(statement) : []) {
      statements.filter((at) => at.text().startsWith(`${name}.`)).forEach((at) => needed.add(at));
    }
  }
  return [...needed].sort((a, b) => startOf(a) - startOf(b));
}

/** The statement as it has to read in server/, and indented. */
function relocate(file: string, statement: Node) {
  const editor = new Editor(file, ' '.repeat(statement.range().start.column) + statement.text());
  for (const node of specifiers(editor.root)) {
    const specifier = stringOf(node) ?? '';
    if (!specifier.startsWith('.')) continue;
    const moved = path.posix.relative('server', path.posix.join(file, '..', specifier));
    editor.setString(node, moved.startsWith('.') ? moved : `./${moved}`);
  }
  const folder = path.posix.relative('server', path.posix.dirname(file));
  for (const node of folder ? editor.usesOf('__dirname') : []) {
    editor.replace(node, `\`\${__dirname}/${folder}\``);
  }
  const indent = new RegExp(`^[ \\t]{0,${statement.range().start.column}}`, 'gm');
  return editor.result().replace(/\r/g, '').replace(indent, '    ');
}

/** Moves the app's own routes, proxies and middleware into one file. Returns the lines carried. */
export function carryServer(project: Project) {
  const carried = new Map<string, Set<number>>();
  const blocks = SOURCES.filter(([file]) => project.has(file)).flatMap(([file, condition]) => {
    const own = findOwnStatements(project.parse(file));
    const usable = own.every(
      (at) => !freeNames(at).some((name) => /^(options|webpackConfig)$/.test(name)),
    );
    if (own.length === 0 || !usable) return [];

    carried.set(file, new Set(own.flatMap(linesOf)));
    const code = own.map((statement) => relocate(file, statement)).join('\n');
    return `  // From ${file}\n  ${condition ? `if (${condition}) ` : ''}{\n${code}\n  }\n`;
  });

  if (blocks.length > 0) {
    const head = "/** The app's own routes. They come before Bedplate's API and the site. */";
    const opening = 'module.exports = function addOwnRoutes(app, isDevelopment) {';
    project.write(OWN_ROUTES, `${head}\n${opening}\n${blocks.join('\n')}};\n`);
    project.report.changed(`Moved the server's own routes and middleware into ${OWN_ROUTES}`);
  }
  return carried;
}

/** The port that `npm start` used, and the lines that name it. */
export function readOldPort(project: Project) {
  const text = project.read('server/port.js');
  const port = /\|\|\s*['"]?(\d{2,5})\b/.exec(text)?.[1] ?? '3000';
  const lines = findLines(text, (line) => line.includes(port));
  return { port: Number(port), lines: new Set(port === '3000' ? [] : lines) };
}
