/** The little that is read of React's own record of a node. It is the same from React 17 to 19. */
export interface Fiber {
  child: Fiber | null;
  sibling: Fiber | null;
  return: Fiber | null;
  stateNode: Node | { current?: Fiber; containerInfo?: Node } | null;
  memoizedProps: unknown;
}

export interface Root {
  current: Fiber;
}

export const fiberOf = (node: Node) =>
  Object.entries(node).find(([key]) => key.startsWith('__reactFiber$'))?.[1] as Fiber | undefined;

/** Undefined for a node that React has not made, or has deleted. */
export function rootOf(node: Node) {
  let fiber = fiberOf(node);
  while (fiber?.return) fiber = fiber.return;
  const top = fiber?.stateNode as Partial<Root> | null | undefined;
  return top?.current && (top as Root);
}
