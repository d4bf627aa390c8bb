import { selectors } from './names';

/** Returns a function that names the selectors that have recomputed since it was last called. */
export default function watchSelectors() {
  const counts = new Map<string, number>();

  function takeRecomputed() {
    const names: string[] = [];
    for (const [name, { recomputations }] of Object.entries(selectors)) {
      if (recomputations() !== counts.get(name)) names.push(name);
      counts.set(name, recomputations());
    }
    return names;
  }

  takeRecomputed();
  return takeRecomputed;
}
