import { defineMessages } from 'react-intl';

export default defineMessages({
  links: { id: 'app.LinkList.links', defaultMessage: 'Links' },
  saving: { id: 'app.LinkList.saving', defaultMessage: 'Saving…' },
  delete: { id: 'app.LinkList.delete', defaultMessage: 'Delete “{description}”' },
});
