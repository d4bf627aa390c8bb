import { parseSync, type ModuleItem } from '@swc/core';
import type { LoaderContext } from 'webpack';

const WORTH_NAMING = [
  /(?<=\bconst )\w+(?= = create(Structured)?Selector\b)/g,
  /(?<=(?<!default )function ?\* ?)\w+/g,
  /(?<=\b(call|callAbortable|fork|spawn|select)\(\s*)\w+/g,
];

function namesDeclaredBy(item: ModuleItem): string[] {
  switch (item.type) {
    case 'ImportDeclaration':
      return item.typeOnly ? [] : item.specifiers.map(({ local }) => local.value);
    case 'ExportDeclaration':
      return namesDeclaredBy(item.declaration);
    case 'FunctionDeclaration':
      return [item.identifier.value];
    case 'VariableDeclaration':
      return item.declarations.flatMap(({ id }) => (id.type === 'Identifier' ? id.value : []));
    default:
      return [];
  }
}

function topLevelNames(source: string, file: string) {
  try {
    const { body } = parseSync(source, { syntax: 'typescript', tsx: !file.endsWith('.ts') });
    return body.flatMap(namesDeclaredBy);
  } catch {
    // The compiler comes next, and reports the mistake.
    return [];
  }
}

/**
 * Tells the "How it works" panel what a module's selectors and sagas are called. A memoised selector
 * has no name of its own, and a production build shortens those of functions.
 */
export function withNames(source: string, file: string) {
  if (!/from ['"](reselect|typed-redux-saga|redux-saga\/effects)['"]/.test(source)) return source;

  const wanted = new Set(WORTH_NAMING.flatMap((pattern) => source.match(pattern) ?? []));
  // A match may be a parameter, or a word in a comment.
  const names = topLevelNames(source, file).filter((name) => wanted.has(name));
  if (names.length === 0) return source;

  return `${source}
import { namedByBuild as __namedByBuild } from 'containers/HowItWorks/monitor';
__namedByBuild.push({ ${names.join(', ')} });
`;
}

/** Lines are only added at the end, so the source map still holds. */
export default function namesLoader(this: LoaderContext<unknown>, source: string, map?: string) {
  this.callback(null, withNames(source, this.resourcePath), map);
}
