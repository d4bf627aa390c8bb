import { useLayoutEffect } from 'react';
import { useAppStore } from 'store/hooks';
import { getInjector, type ReducerDescriptor } from 'store/injection';
import wrapComponent from './wrapComponent';

export function useInjectReducer({ key, reducer, persist }: ReducerDescriptor) {
  const { injectReducer, startPersisting, flush } = getInjector(useAppStore());
  // During the render, so that the slice exists for this component's selectors and its children.
  injectReducer({ key, reducer });
  useLayoutEffect(() => {
    flush();
    startPersisting({ key, reducer, persist });
  }, [flush, startPersisting, key, reducer, persist]);
}

export default function injectReducer(descriptor: ReducerDescriptor) {
  return wrapComponent('withReducer', function useReducerOnly() {
    useInjectReducer(descriptor);
  });
}
