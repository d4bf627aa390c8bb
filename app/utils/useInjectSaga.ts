import { useEffect, useInsertionEffect, useLayoutEffect, useRef, useState } from 'react';
import { useAppStore } from 'store/hooks';
import { getInjector } from 'store/injection';
import type { SagaDescriptor } from 'store/sagaRegistry';

/** `props`, as they are on the first render, become the saga's argument. */
export function useInjectSaga({ key, saga, mode }: SagaDescriptor, props?: object) {
  const { injectSaga, flush } = getInjector(useAppStore());
  const [firstProps] = useState(props);
  const release = useRef<() => void>(undefined);

  // The only effect that runs before the children's effects, and that StrictMode runs just once.
  useInsertionEffect(() => {
    release.current = injectSaga({ key, saga, mode }, firstProps);
    return release.current;
  }, [injectSaga, key, saga, mode, firstProps]);
  useLayoutEffect(flush, [flush, key, saga, mode]);

  // React 18 skips the clean-up above for a component that unmounts while Suspense hides it.
  const isMounted = useRef(false);
  useEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
      // By then StrictMode's trial unmount has been undone.
      void Promise.resolve().then(() => {
        if (!isMounted.current) release.current?.();
      });
    };
  }, []);
}
