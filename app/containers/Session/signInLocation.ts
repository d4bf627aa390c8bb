import type { Location, LocationDescriptorObject } from 'history';

const PATH = '/login';

/** The way back is in the history's state, not the address, so no link can choose where it leads. */
export const signInLocation = (from: Location): LocationDescriptorObject =>
  from.pathname === PATH ? from : { pathname: PATH, state: { from } };

export const returnLocation = ({ state }: Location): LocationDescriptorObject =>
  (state as { from?: Location } | undefined)?.from ?? { pathname: '/' };
