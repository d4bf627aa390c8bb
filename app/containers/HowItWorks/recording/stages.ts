import type { Entry } from './entry';

export const STAGES = ['component', 'action', 'saga', 'reducer', 'selector', 'render'] as const;
export type Stage = (typeof STAGES)[number];

/** The stages that `entry` reached, itself or through the actions that it led to. */
export function stagesOf(entry: Entry, entries: readonly Entry[]): Record<Stage, boolean> {
  const chain = [entry];
  for (const later of entries) {
    if (chain.some(({ id }) => id === later.causeId)) chain.push(later);
  }
  const hasChanged = chain.some(({ before, after }) => before !== after);

  return {
    component: entry.causeId === undefined,
    action: true,
    saga: entry.causeId !== undefined || entry.steps.length > 0,
    reducer: hasChanged,
    selector: chain.some(({ selectors }) => selectors.length > 0),
    render: hasChanged && chain.some(({ hasRendered }) => hasRendered),
  };
}
