import { fiberOf, type Fiber, type Root } from './fiber';

/** An element's children as React believes them to be, each with its text if it is a text node. */
type Children = [node: Node, text?: string][];

/** React replaces all that is in such an element when it changes, which leaves nothing to repair. */
function hasOwnContent({ memoizedProps }: Fiber) {
  const props = memoizedProps as { children?: unknown; dangerouslySetInnerHTML?: unknown };
  return (
    ['string', 'number'].includes(typeof props.children) || Boolean(props.dangerouslySetInnerHTML)
  );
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
      if (!hasOwnContent(fiber)) visit(node, collect(child, visit));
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

/** The elements that differed from React's idea of them at the last look, with that idea. */
const disturbed = new WeakMap<Node, Children>();
let hasLooked = false;

function differ(before: Children, now: Children) {
  return (
    before.length !== now.length ||
    now.some(([node, text], at) => node !== before[at]?.[0] || text !== before[at][1])
  );
}

/**
 * Gives an element its own nodes back if React has changed them, to be translated afresh. The rest
 * of the page stays translated. `changed` makes up for the time before the first call.
 */
export default function repair(roots: Iterable<Root>, changed: WeakSet<Node>) {
  function check(parent: Node, children: Children) {
    const before = disturbed.get(parent);
    const wasMissed = !hasLooked && changed.has(parent);
    if (before ? differ(before, children) : wasMissed) restore(parent, children);
    if (isDisturbed(parent, children)) disturbed.set(parent, children);
    else disturbed.delete(parent);
  }

  for (const root of roots) collect(root.current.child, check);
  hasLooked = true;
}
