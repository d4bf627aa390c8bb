import hoistStatics from 'hoist-non-react-statics';
import type { ComponentType } from 'react';

/** Turns a hook into a higher-order component. */
export default function wrapComponent(name: string, useHook: (props: object) => void) {
  return <Props extends object>(Component: ComponentType<Props>): ComponentType<Props> => {
    function Wrapper(props: Props) {
      useHook(props);
      return <Component {...props} />;
    }
    Wrapper.displayName = `${name}(${Component.displayName ?? Component.name})`;
    return hoistStatics(Wrapper, Component);
  };
}
