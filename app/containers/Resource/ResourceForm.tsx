import type { ReactNode } from 'react';
import Details from 'components/Details';
import FailureMessage from 'components/FailureMessage';
import type { FieldProps } from 'components/Field';
import Form from 'components/Form';
import useForm, { type Draft } from 'components/Form/useForm';
import Page from 'components/Page';
import RequestStatus from 'components/RequestStatus';
import SaveActions from 'components/SaveActions';
import type { Column } from 'components/Value';
import { isDenied } from 'shared/resource';
import type { Rules } from 'shared/validation';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { selectQuery } from 'store/selectors';
import { EMPTY_DRAFT, NEW } from 'utils/drafts';
import type { ResourceProps } from './createResource';
import { useRow } from './hooks';
import shared from './messages';
import { createPaths } from './paths';
import type { AnyRow } from './types';
import useTexts from './useTexts';

interface Props<Row extends AnyRow, R extends Rules> extends ResourceProps<Row, R> {
  id: string;
  /** For the saved version, which is shown after a conflict. */
  columns: readonly Column<Row>[];
  /** What a new row starts with, beside the description's `defaults`. */
  defaults?: Draft<R>;
  /** The fields. `input` is what they hold so far. */
  children: (form: { field: (name: keyof R & string) => FieldProps }, input: Draft<R>) => ReactNode;
}

/** The page that creates a row, or edits one. Its input is kept in the store until it is saved. */
export default function ResourceForm<Row extends AnyRow, R extends Rules>(props: Props<Row, R>) {
  const { resource, id, columns, children } = props;
  const { actions, selectors, paths, description, labels, messages } = resource;
  const text = useTexts(resource);
  const dispatch = useAppDispatch();
  const { row, request, load } = useRow(resource, id);
  const draft = useAppSelector((state) => selectors.draft(state, id));
  const { query } = useAppSelector((state) => selectors.list(state));
  const params = useAppSelector(selectQuery);
  const chosen = useAppSelector(selectors.allChosen);
  const isNew = id === NEW;
  const base = draft.base ?? row;
  const isReady = isNew || base !== null;
  // What the user has typed stays on show, even if they may no longer save it.
  const isLocked = row !== null && isDenied(row, 'update') && draft === EMPTY_DRAFT;

  // A parent's page links here with its id: /invoices/new?customerId=5.
  const parents = resource.relations.flatMap(({ field, target }) => {
    const parent = isNew && params.get(field);
    if (!parent) return [];
    // An address cannot tell the number 5 from the text "5". The parent's row can, once it is loaded.
    const guess = /^[1-9]\d{0,14}$/.test(parent) ? Number(parent) : parent;
    const loaded = chosen.get(field)?.id;
    const value = String(loaded) === parent ? loaded : guess;
    return [{ field, value, path: createPaths(target.path).detail(parent) }];
  });
  const preset = {
    ...(isNew && { ...description.defaults, ...props.defaults }),
    ...Object.fromEntries(parents.map(({ field, value }) => [field, value])),
  };
  const input = { ...(draft === EMPTY_DRAFT && preset), ...base, ...draft.changes } as Draft<R>;

  const form = useForm({
    rules: description.rules,
    labels,
    // Once a new row's draft has been sent, all of it is unsaved.
    initial: (base ?? (draft.key ? null : preset)) as Draft<R> | null,
    draft: input,
    isBusy: draft.isSaving,
    failure: draft.failure,
    onChange: (changed) => dispatch(actions.changeDraft(id, base, changed)),
    onDiscard: () => dispatch(actions.discardDraft(id)),
    onSubmit: (values) => dispatch(actions.save(id, base, values)),
  });
  const cancelTo = isNew ? (parents[0]?.path ?? paths.list(query)) : paths.detail(id);

  return (
    <Page isDense title={text(isNew ? 'create' : 'editTitle')}>
      <RequestStatus request={request} isEmpty={!isReady} onRetry={load} />
      {isLocked && <FailureMessage failure={{ code: 'forbidden' }} />}
      {isReady && !isLocked && (
        <Form
          {...form.props}
          summary={text('notSaved')}
          explanations={{ conflict: messages.conflict ?? shared.conflict, ...resource.failures }}
          actions={<SaveActions isBusy={draft.isSaving} cancelTo={cancelTo} />}
        >
          {children(form, input)}
        </Form>
      )}
      {base && draft.failure?.code === 'conflict' && (
        <Details title={messages.theirs ?? shared.theirs} row={base} columns={columns} />
      )}
    </Page>
  );
}
