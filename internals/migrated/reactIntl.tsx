// What `react-intl` means in a migrated app's tests.
import { FormattedMessage as Memoised } from 'react-intl';

export * from '../legacy/reactIntl';

/** enzyme's `mount` cannot find a memoised component. */
export const FormattedMessage: unknown = Reflect.get(Memoised, 'type');
