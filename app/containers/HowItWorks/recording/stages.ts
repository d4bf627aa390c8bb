import type { Entry } from './entry';

/** In the order in which an action meets them: a saga hears of it after the reducers. */
export const STAGES = ['component', 'action', 'reducer', 'saga', 'selector', 'render'] as const;
export type Stage = (typeof STAGES)[number];

/** The stages that `entry` reached, itself or through the actions that it led to. */
export function stagesOf(entry: Entry, entries: readonly Entry[]): Record<Stage, boolean> {
  const chain = [entry];
  for (const later of entries) {
    if (chain.some(({ id }) => id === later.causeId)) chain.push(later);
  }
  const hasChanged = chain.some(({ before, after }) => before !== after);
  const hasRendered = hasChanged && chain.some((link) => link.hasRendered);

  return {
    component: entry.causeId === undefined,
    action: true,
    reducer: hasChanged,
    saga: entry.causeId !== undefined || entry.steps.length > 0,
    // A plain selector counts no recomputations, but state reaches the screen through no other way.
    selector: hasRendered || chain.some(({ selectors }) => selectors.length > 0),
    render: hasRendered,
  };
}
