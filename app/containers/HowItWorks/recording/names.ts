import { namedByBuild } from '../monitor';

export interface Memoised {
  recomputations: () => number;
}

/** The build names selectors at the top of a module. Add any other here, such as a factory's. */
export const selectors: Record<string, Memoised> = {};

/** Read anew each time, because a chunk brings its names along when it arrives. */
const allNamed = () => [selectors, ...namedByBuild].flatMap((names) => Object.entries(names));

const isMemoised = (value: unknown): value is Memoised =>
  typeof value === 'function' && 'recomputations' in value;

export const memoisedSelectors = () =>
  new Map(allNamed().flatMap(([name, value]) => (isMemoised(value) ? [[value, name]] : [])));

export function nameOf(fn: { name: string }) {
  const [name] = allNamed().find(([, known]) => known === fn) ?? [];
  // In production a function's own name is a letter or two, which say nothing.
  return name ?? (process.env.NODE_ENV === 'production' ? '' : fn.name);
}
