import { defineMessages } from 'react-intl';

export default defineMessages({
  title: { id: 'app.AddLink.title', defaultMessage: 'Add a link' },
  url: { id: 'app.AddLink.url', defaultMessage: 'URL' },
  description: { id: 'app.AddLink.description', defaultMessage: 'Description' },
  save: { id: 'app.AddLink.save', defaultMessage: 'Save' },
  cancel: { id: 'app.AddLink.cancel', defaultMessage: 'Cancel' },
  notSaved: { id: 'app.AddLink.notSaved', defaultMessage: 'Your link was not saved.' },
});
