// What `react-intl` means in the app's JavaScript files: the library, and what version 2 had besides.
import { forwardRef, type ComponentType } from 'react';
import { useIntl } from 'react-intl';

export * from 'react-intl';

/** Hands the component `intl` as a prop. A ref reaches the component itself. */
export function injectIntl(Component: ComponentType<object>, { intlPropName = 'intl' } = {}) {
  const WithIntl = forwardRef(function WithIntl(props: object, ref) {
    const added = { [intlPropName]: useIntl(), ref };
    return <Component {...props} {...added} />;
  });
  return Object.assign(WithIntl, { WrappedComponent: Component });
}

// For `propTypes`. They accept anything, since the prop comes from the library itself.
export const intlShape = Object.assign(() => null, { isRequired: () => null });
export const IntlShape = {};
