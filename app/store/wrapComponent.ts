import { createElement, type ComponentType } from 'react';

const REACT_STATICS = /^(\$\$typeof|type|render|compare|defaultProps|getDerived\w+|\w+Types?)$/;

/** Turns a hook into a higher-order component. */
export function wrapComponent(name: string, useHook: (props: object) => void) {
  return <Props extends object>(Component: ComponentType<Props>): ComponentType<Props> => {
    function Wrapper(props: Props) {
      useHook(props);
      return createElement(Component, props);
    }
    // Statics carry over, except those that React itself reads from a component.
    const statics = Object.entries(Component).filter(([key]) => !REACT_STATICS.test(key));
    return Object.assign(Wrapper, Object.fromEntries(statics), {
      displayName: `${name}(${Component.displayName ?? Component.name})`,
    });
  };
}
