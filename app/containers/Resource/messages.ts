import { defineMessages } from 'react-intl';

/** `{one}` and `{many}` are a resource's nouns, such as "invoice" and "invoices". */
export default defineMessages({
  name: { id: 'app.Resource.name', defaultMessage: '{one} {id}' },
  all: { id: 'app.Resource.all', defaultMessage: 'All {many}' },
  empty: { id: 'app.Resource.empty', defaultMessage: 'No {many} yet.' },
  create: { id: 'app.Resource.create', defaultMessage: 'New {one}' },
  edit: { id: 'app.Resource.edit', defaultMessage: 'Edit' },
  editTitle: { id: 'app.Resource.editTitle', defaultMessage: 'Edit {one}' },
  saved: { id: 'app.Resource.saved', defaultMessage: '{one} saved.' },
  notSaved: { id: 'app.Resource.notSaved', defaultMessage: 'The {one} was not saved.' },
  resume: { id: 'app.Resource.resume', defaultMessage: 'Back to the form' },
  conflict: {
    id: 'app.Resource.conflict',
    defaultMessage:
      'Someone else has changed it. Your changes are still here: compare them with the saved version below, and save again to keep them.',
  },
  theirs: { id: 'app.Resource.theirs', defaultMessage: 'Saved version' },
  editFirst: { id: 'app.Resource.editFirst', defaultMessage: 'Edit it first, and check:' },
  confirmDelete: { id: 'app.Resource.confirmDelete', defaultMessage: 'Delete this {one}?' },
  deleted: { id: 'app.Resource.deleted', defaultMessage: '{one} deleted.' },
  notDeleted: { id: 'app.Resource.notDeleted', defaultMessage: 'The {one} was not deleted.' },
  any: { id: 'app.Resource.any', defaultMessage: 'All' },
  export: { id: 'app.Resource.export', defaultMessage: 'Export' },
  relatedAs: { id: 'app.Resource.relatedAs', defaultMessage: '{title} with this {label}' },
  allRelated: { id: 'app.Resource.allRelated', defaultMessage: 'Show all of these {many}' },
});
