import ts from 'typescript';

const ALLOWED = /^(PUBLIC_\w+|NODE_ENV|BASE_PATH|API_BASE_URL|API_COOKIES)$/;
const GLOBAL_OBJECT = /^(globalThis|window|self|global)$/;

/** `(a as B)!` is still `a`. */
function withWrappers(node: ts.Node): ts.Node {
  const { parent } = node;
  const isWrapper =
    ts.isParenthesizedExpression(parent) ||
    ts.isAssertionExpression(parent) ||
    ts.isSatisfiesExpression(parent) ||
    ts.isNonNullExpression(parent);
  return isWrapper ? withWrappers(parent) : node;
}

/** The properties that the code reads from `node`. A name is missing where only running could tell. */
function readsFrom(object: ts.Node): { name?: string; node: ts.Node }[] {
  const node = withWrappers(object);
  const { parent } = node;
  const textOf = (key: ts.Node) => (ts.isStringLiteralLike(key) ? key.text : undefined);

  if (ts.isPropertyAccessExpression(parent) && parent.expression === node) {
    return [{ name: parent.name.text, node: parent }];
  }
  if (ts.isElementAccessExpression(parent) && parent.expression === node) {
    return [{ name: textOf(parent.argumentExpression), node: parent }];
  }
  if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)) {
    return parent.name.elements.map((element) => {
      const key = element.propertyName ?? element.name;
      const name = ts.isIdentifier(key) ? key.text : textOf(key);
      return { name: element.dotDotDotToken ? undefined : name, node: element };
    });
  }
  return [{ node: parent }];
}

/** The identifiers that no declaration in the file accounts for. `declare` makes nothing exist. */
function globalsIn(tree: ts.SourceFile, names: RegExp) {
  const options = { noLib: true, noResolve: true, allowJs: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => tree };
  const checker = ts.createProgram([tree.fileName], options, host).getTypeChecker();
  const found: ts.Identifier[] = [];

  (function visit(node: ts.Node) {
    if (ts.isIdentifier(node) && names.test(node.text)) {
      const symbol = checker.resolveName(node.text, node, ts.SymbolFlags.Value, false);
      const declared = symbol?.valueDeclaration;
      if (!declared || ts.getCombinedModifierFlags(declared) & ts.ModifierFlags.Ambient) {
        found.push(node);
      }
    }
    ts.forEachChild(node, visit);
  })(tree);
  return found;
}

/** One line for each use of `process.env` that would not work in the browser. */
export function findEnvMistakes(file: string, source: string): string[] {
  const tree = ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true);
  const say = (node: ts.Node, text: string) =>
    `${file}:${tree.getLineAndCharacterOfPosition(node.getStart()).line + 1}: ${text}`;
  const named = (name: string, node: ts.Node) => readsFrom(node).filter((to) => to.name === name);
  const byName = (node: ts.Node) =>
    say(node, `\`${node.getText()}\`: read each setting by its name, as process.env.PUBLIC_X.`);

  function check(env: ts.Node, isPlain: boolean) {
    if (!isPlain || ts.isBindingElement(env)) return [byName(withWrappers(env).parent)];
    return readsFrom(env).flatMap(({ name, node }) => {
      if (name === undefined) return byName(node);
      if (ALLOWED.test(name)) return [];
      const advice = `If it is no secret, call it PUBLIC_${name}.`;
      return say(node, `process.env.${name} does not reach the browser. ${advice}`);
    });
  }

  return globalsIn(tree, new RegExp(`^process$|${GLOBAL_OBJECT.source}`)).flatMap((root) => {
    const isPlain = root.text === 'process';
    const processes = isPlain ? [root] : named('process', root).map(({ node }) => node);
    return processes
      .flatMap((process) => named('env', process))
      .flatMap(({ node }) => check(node, isPlain));
  });
}
