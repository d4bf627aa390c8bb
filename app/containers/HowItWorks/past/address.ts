import type { History, Location } from 'history';

/** What the browser keeps with a history entry. The router has fields of its own in it. */
const entryState = () => window.history.state as { ownAddress?: string } | null;

function setAddress(address: string, ownAddress?: string) {
  window.history.replaceState({ ...entryState(), ownAddress }, '', address);
}

function repairEntry() {
  const address = entryState()?.ownAddress;
  if (address) setAddress(address);
}

function repairOnTraversal({ navigationType }: NavigationCurrentEntryChangeEvent) {
  if (navigationType === 'traverse') repairEntry();
}

/**
 * Shows `past` in the address bar, behind the back of the router, which would take it for a
 * navigation. Returns the function that shows the present again.
 */
export default function showAddress(history: History, past: Location) {
  // Back leaves the entry before it can be put right. That is done on the next visit, ahead of the
  // router: by capturing, or in Chromium, which ignores that on the window, by an earlier event.
  window.addEventListener('popstate', repairEntry, { capture: true });
  window.navigation?.addEventListener('currententrychange', repairOnTraversal);

  setAddress(history.createHref(past), history.createHref(history.location));
  return () => setAddress(history.createHref(history.location));
}
