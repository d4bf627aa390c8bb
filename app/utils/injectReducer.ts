import { useLayoutEffect } from 'react';
import { useAppStore } from 'store/hooks';
import { getInjector, type ReducerDescriptor } from 'store/injection';
import wrapComponent from './wrapComponent';

export function useInjectReducer({ key, reducer }: ReducerDescriptor) {
  const { injectReducer, flush } = getInjector(useAppStore());
  // During the render, so that the slice exists for this component's selectors and its children.
  injectReducer({ key, reducer });
  useLayoutEffect(flush, [flush, key, reducer]);
}

export default function injectReducer(descriptor: ReducerDescriptor) {
  return wrapComponent('withReducer', function useReducerOnly() {
    useInjectReducer(descriptor);
  });
}
