// A browser's translator, like many extensions, swaps React's text nodes for nodes of its own. React
// then throws when it removes one, and writes new text into nodes that are no longer on the page.
// Here an element gets its own nodes back whenever React changes them, to be translated afresh.

/** The little that is read of React's own record of a node. It is the same from React 17 to 19. */
interface Fiber {
  child: Fiber | null;
  sibling: Fiber | null;
  return: Fiber | null;
  stateNode: Node | { current?: Fiber; containerInfo?: Node } | null;
  memoizedProps: unknown;
}

interface Root {
  current: Fiber;
}

/** An element's children as React believes them to be, each with its text if it is a text node. */
type Children = [node: Node, text?: string][];

const fiberOf = (node: Node) =>
  Object.entries(node).find(([key]) => key.startsWith('__reactFiber$'))?.[1] as Fiber | undefined;

/** Undefined for a node that React has not made, or has deleted. */
function rootOf(node: Node) {
  let fiber = fiberOf(node);
  while (fiber?.return) fiber = fiber.return;
  const top = fiber?.stateNode;
  return top && 'containerInfo' in top && top.current ? (top as Root) : undefined;
}

function collect(
  first: Fiber | null,
  visit: (parent: Node, children: Children) => void,
  found: Children = [],
) {
  for (let fiber = first; fiber; fiber = fiber.sibling) {
    const { stateNode: node, child } = fiber;
    if (node instanceof Text) found.push([node, fiber.memoizedProps as string]);
    else if (node instanceof Node) {
      found.push([node]);
      visit(node, collect(child, visit));
    }
    // A portal's children are in another element.
    else collect(child, visit, node?.containerInfo ? [] : found);
  }
  return found;
}

const isDisturbed = (parent: Node, children: Children) =>
  children.some(([node, text]) =>
    text === undefined
      ? !node.isConnected
      : // Suspense hides a text by emptying it.
        node.parentNode !== parent || (node.nodeValue !== text && node.nodeValue !== ''),
  );

function restore(parent: Node, children: Children) {
  // What has no text, such as a password manager's button, is no copy of React's content.
  for (const node of [...parent.childNodes]) {
    if (!fiberOf(node) && node.textContent && !(node instanceof Comment)) node.remove();
  }
  let next: Node | null = null;
  for (const [node, text] of [...children].reverse()) {
    if (text !== undefined) node.nodeValue = text;
    else if (node.isConnected && !parent.contains(node)) continue;
    // Moving an element that is in its place would cost it the focus.
    const isInOrder =
      !next || node.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_FOLLOWING;
    if (node.parentNode !== parent || !isInOrder) parent.insertBefore(node, next);
    next = node;
  }
}

/** Call it once, before the first render. */
export default function tolerateTranslation() {
  /** Stays empty, and saves every walk of the tree, until something other than React changes the page. */
  const roots = new Set<Root>();
  const disturbed = new WeakMap<Node, Children>();

  function check(parent: Node, children: Children) {
    const before = disturbed.get(parent)?.flat();
    const now = before && children.flat();
    if (now && (now.length !== before.length || now.some((item, at) => item !== before[at]))) {
      restore(parent, children);
    }
    disturbed.delete(parent);
    if (!isDisturbed(parent, children)) return;
    disturbed.set(parent, children);
    // Off the page, they are out of the observer's sight.
    for (const [node] of children) observer.observe(node, { characterData: true });
  }

  function checkAll() {
    for (const root of roots) collect(root.current.child, check);
  }

  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
      const isForeign =
        [...removedNodes].some((node) => node.parentNode !== target && rootOf(node)) ||
        // React's own plain text and `dangerouslySetInnerHTML` never have siblings.
        ((previousSibling ?? nextSibling) &&
          [...addedNodes].some((node) => node instanceof Text && !fiberOf(node)));
      const root = isForeign && rootOf(target);
      if (root) roots.add(root);
    }
    checkAll();
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });

  // eslint-disable-next-line @typescript-eslint/unbound-method -- Each is called with its `this`.
  const { insertBefore, removeChild } = Node.prototype;
  const hasStrayed = (node: Node, parent: Node) => node.parentNode !== parent && fiberOf(node);

  Node.prototype.removeChild = function <Child extends Node>(child: Child) {
    if (!hasStrayed(child, this)) return removeChild.call(this, child) as Child;
    queueMicrotask(checkAll);
    return child.parentNode?.removeChild(child) ?? child;
  };

  Node.prototype.insertBefore = function <Child extends Node>(node: Child, next: Node | null) {
    if (!next || !hasStrayed(next, this)) return insertBefore.call(this, node, next) as Child;
    return this.contains(next) && next.parentNode
      ? next.parentNode.insertBefore(node, next)
      : this.appendChild(node);
  };
}
