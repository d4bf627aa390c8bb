import hoistStatics from 'hoist-non-react-statics';
import { createElement, type ComponentType } from 'react';

/** Turns a hook into a higher-order component, which keeps the statics of the one that it wraps. */
export function wrapComponent(name: string, useHook: (props: object) => void) {
  return <Props extends object>(Component: ComponentType<Props>): ComponentType<Props> => {
    function Wrapper(props: Props) {
      useHook(props);
      return createElement(Component, props);
    }
    Wrapper.displayName = `${name}(${Component.displayName ?? Component.name})`;
    // The library would copy the mark of `React.lazy`, which it does not know.
    return hoistStatics(Wrapper, Component, { $$typeof: true });
  };
}
