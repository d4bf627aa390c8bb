import { useLayoutEffect } from 'react';
import { useAppStore, wrapComponent } from 'store/hooks';
import { getInjector, type ReducerDescriptor } from 'store/injection';

export function useInjectReducer(descriptor: ReducerDescriptor) {
  const injector = getInjector(useAppStore());
  const { key, reducer } = descriptor;
  // During the render, so that the slice exists for this component's selectors and its children.
  injector.injectReducer({ key, reducer });
  useLayoutEffect(() => injector.flush(), [injector, key, reducer]);

  // @extras-start
  const { persist } = descriptor;
  useLayoutEffect(() => {
    injector.startPersisting({ key, reducer, persist });
  }, [injector, key, reducer, persist]);
  // @extras-end
}

export default function injectReducer(descriptor: ReducerDescriptor) {
  return wrapComponent('withReducer', function useReducerOnly() {
    useInjectReducer(descriptor);
  });
}
