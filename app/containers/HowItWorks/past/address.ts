const PRESENT = 'presentAddress';

const currentAddress = () => location.pathname + location.search + location.hash;

/** Gives the current history entry its own address back, if it is showing one from the past. */
function restoreAddress() {
  const { [PRESENT]: address, ...state } = (history.state ?? {}) as Record<string, unknown>;
  if (typeof address === 'string') history.replaceState(state, '', address);
}

function restoreOnTraversal({ navigationType }: NavigationCurrentEntryChangeEvent) {
  if (navigationType === 'traverse') restoreAddress();
}

/**
 * Shows `address` behind the router's back, which would take it for a navigation. Returns the
 * function that undoes it.
 */
export default function showAddress(address: string) {
  // Back leaves the entry before it can be put right. That is done on the next visit, ahead of the
  // router: by capturing, or in Chromium, which ignores that on the window, by an earlier event.
  addEventListener('popstate', restoreAddress, { capture: true });
  window.navigation?.addEventListener('currententrychange', restoreOnTraversal);
  history.replaceState({ ...history.state, [PRESENT]: currentAddress() }, '', address);
  return restoreAddress;
}
