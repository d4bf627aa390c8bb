// A browser's translator, like many extensions, swaps React's text nodes for nodes of its own. React
// then throws when it removes one, and writes new text into nodes that are no longer on the page.
// This file prevents the error. `repair` puts the text right.
import { fiberOf, rootOf, type Root } from './fiber';
import repair from './repair';

/** Call it once, before the first render. */
export default function tolerateTranslation() {
  const roots = new Set<Root>();
  /** The parents that React has changed before `repair` could take its first look. */
  const changed = new WeakSet<Node>();

  function repairIfDisturbed() {
    if (roots.size > 0) repair(roots, changed);
  }

  const observer = new MutationObserver((records) => {
    for (const { target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
      const taken = [...removedNodes].filter((node) => node.parentNode !== target && rootOf(node));
      // Off the page, they would be out of the observer's sight.
      for (const node of taken) observer.observe(node, { characterData: true });
      // React's own plain text and `dangerouslySetInnerHTML` never have siblings.
      const isSplit =
        (previousSibling ?? nextSibling) &&
        [...addedNodes].some((node) => node instanceof Text && !fiberOf(node));

      const root = (taken.length > 0 || isSplit) && rootOf(target);
      if (root) roots.add(root);
    }
    repairIfDisturbed();
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });

  function hasStrayed(node: Node, parent: Node) {
    if (node.parentNode === parent || !fiberOf(node)) return false;
    changed.add(parent);
    queueMicrotask(repairIfDisturbed);
    return true;
  }

  // eslint-disable-next-line @typescript-eslint/unbound-method -- Each is called with its `this`.
  const { insertBefore, removeChild } = Node.prototype;

  Node.prototype.removeChild = function <Child extends Node>(child: Child) {
    if (!hasStrayed(child, this)) return removeChild.call(this, child) as Child;
    return child.parentNode?.removeChild(child) ?? child;
  };

  Node.prototype.insertBefore = function <Child extends Node>(node: Child, next: Node | null) {
    if (!next || !hasStrayed(next, this)) return insertBefore.call(this, node, next) as Child;
    return this.contains(next) && next.parentNode
      ? next.parentNode.insertBefore(node, next)
      : this.appendChild(node);
  };
}
