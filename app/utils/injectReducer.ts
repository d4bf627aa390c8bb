import { useLayoutEffect } from 'react';
import { useAppStore } from 'store/hooks';
import { getInjector, type ReducerDescriptor } from 'store/injection';
import { wrapComponent } from 'store/wrapComponent';

export function useInjectReducer(descriptor: ReducerDescriptor) {
  const injector = getInjector(useAppStore());
  const { key, reducer } = descriptor;
  // During the render, so that the slice exists for this component's selectors and its children.
  injector.injectReducer({ key, reducer });
  useLayoutEffect(() => injector.flush(), [injector, key, reducer]);

  const { persist } = descriptor;
  useLayoutEffect(() => {
    injector.startPersisting({ key, reducer, persist });
  }, [injector, key, reducer, persist]);
}

export default function injectReducer(descriptor: ReducerDescriptor) {
  return wrapComponent('withReducer', function useReducerOnly() {
    useInjectReducer(descriptor);
  });
}
