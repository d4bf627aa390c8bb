import { defineMessages, type MessageDescriptor } from 'react-intl';
import brand from 'brand';

/** A message as the build would compile it, so that the name may hold any character. */
const appName: MessageDescriptor = {
  id: 'app.Layout.appName',
  defaultMessage: [{ type: 0, value: brand.name }],
};

const messages = defineMessages({
  skip: { id: 'app.Layout.skip', defaultMessage: 'Skip to content' },
});

export default { ...messages, appName };
