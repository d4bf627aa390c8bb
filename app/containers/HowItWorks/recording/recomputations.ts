import { memoisedSelectors, type Memoised } from './names';

/** Returns a function that names the selectors that have recomputed since it was last called. */
export default function watchSelectors() {
  const counts = new Map<Memoised, number>();

  function takeRecomputed() {
    const names: string[] = [];
    for (const [selector, name] of memoisedSelectors()) {
      if (selector.recomputations() > (counts.get(selector) ?? 0)) names.push(name);
      counts.set(selector, selector.recomputations());
    }
    return names;
  }

  takeRecomputed();
  return takeRecomputed;
}
