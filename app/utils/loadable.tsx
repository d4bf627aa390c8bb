import { lazy, Suspense, type ComponentType, type ReactNode } from 'react';

/** A component whose code is fetched when it first renders. A failure reaches the error boundary. */
export default function loadable<Props extends object>(
  importComponent: () => Promise<{ default: ComponentType<Props> }>,
  { fallback = null }: { fallback?: ReactNode } = {},
) {
  const createLazy = () =>
    lazy(() =>
      importComponent().catch((error: unknown) => {
        // `lazy` remembers a failure for good, so the next try needs a new one.
        Lazy = createLazy();
        throw error;
      }),
    ) as unknown as ComponentType<Props>;
  let Lazy = createLazy();

  return function Loadable(props: Props) {
    return (
      <Suspense fallback={fallback}>
        <Lazy {...props} />
      </Suspense>
    );
  };
}
