import type { RouterState } from 'connected-react-router';
import type { LocationDescriptorObject } from 'history';
import type { Record as ImmutableRecord } from 'immutable';
import type { Action, Store } from 'redux';

/** Only the router's slice is named here. Every other slice types itself, in its own selectors. */
export type RootState = ImmutableRecord<Record<string, unknown>> & {
  readonly router: RouterState;
};

/** With `Action`, because Redux's default refuses one that an interface types, as the router's are. */
export type AppStore = Store<RootState, Action>;

/** Runs once a feature lists redux-thunk's middleware. Redux Toolkit's thunks have this shape too. */
export type AppThunk<Result = void> = (
  dispatch: AppDispatch,
  getState: () => RootState,
  extra: never,
) => Result;

export interface AppDispatch {
  <Result>(thunk: AppThunk<Result>): Result;
  <Sent extends Action>(action: Sent): Sent;
  <Result, Sent extends Action>(either: Sent | AppThunk<Result>): Sent | Result;
}

/** Any slice's reducer, whatever its own state and actions are. */
export type SliceReducer = (state: never, action: never) => unknown;

/** The union of the actions that a module of action creators can make. */
export type ActionOf<Creators> = {
  [Name in keyof Creators]: Creators[Name] extends (...args: never[]) => infer Made ? Made : never;
}[keyof Creators];

// The library hands both arguments to history, but its types allow a state only after a string.
declare module 'connected-react-router' {
  function push(to: LocationDescriptorObject, state: unknown): CallHistoryMethodAction;
  function replace(to: LocationDescriptorObject, state: unknown): CallHistoryMethodAction;
}
