import type { RouterState } from 'connected-react-router';
import type { Record as ImmutableRecord } from 'immutable';
import type { Store } from 'redux';

/** Only the router's slice is named here. Every other slice types itself, in its own selectors. */
export type RootState = ImmutableRecord<Record<string, unknown>> & {
  readonly router: RouterState;
};

export type AppStore = Store<RootState>;

/** Any slice's reducer, whatever its own state and actions are. */
export type SliceReducer = (state: never, action: never) => unknown;

/** The union of the actions that a module of action creators can make. */
export type ActionOf<Creators> = {
  [Name in keyof Creators]: Creators[Name] extends (...args: never[]) => infer Made ? Made : never;
}[keyof Creators];
