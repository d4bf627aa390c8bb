import type { ChangeEvent, RefObject } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import BoardFailure from 'components/BoardFailure';
import useFieldError from 'components/BoardFailure/useFieldError';
import Button from 'components/Button';
import Dialog from 'components/Dialog';
import Form from 'components/Form';
import TextInput from 'components/TextInput';
import { selectUser } from 'containers/Session/selectors';
import type { NewLink } from 'shared/board/types';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { changeDraft, closeForm, submitDraft } from './actions';
import messages from './messages';
import { selectDraft } from './selectors';

interface Props {
  slug: string;
  opener: RefObject<HTMLElement>;
}

export default function LinkForm({ slug, opener }: Props) {
  const { formatMessage } = useIntl();
  const dispatch = useAppDispatch();
  const user = useAppSelector(selectUser);
  const draft = useAppSelector((state) => selectDraft(state, slug));
  const { failure } = draft;
  const errorOf = useFieldError(failure);
  const isSaving = draft.pending !== null;
  const close = () => dispatch(closeForm(slug));

  const field = (name: keyof NewLink) => ({
    name,
    label: formatMessage(messages[name]),
    value: draft[name],
    error: errorOf(name),
    required: true,
    readOnly: isSaving,
    autoComplete: 'off',
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
      user && dispatch(changeDraft(slug, user.id, { [name]: target.value })),
  });

  const actions = (
    <>
      <Button onClick={close}>
        <FormattedMessage {...messages.cancel} />
      </Button>
      <Button type="submit" isPrimary aria-disabled={isSaving}>
        <FormattedMessage {...messages.save} />
      </Button>
    </>
  );

  return (
    <Dialog title={formatMessage(messages.title)} fallbackFocus={opener} onClose={close}>
      <Form errors={failure?.fields} actions={actions} onSubmit={() => dispatch(submitDraft(slug))}>
        <TextInput
          {...field('url')}
          placeholder="example.com/page"
          inputMode="url"
          autoCapitalize="none"
          spellCheck={false}
        />
        <TextInput {...field('description')} dir="auto" />
        {failure && !failure.fields && (
          <BoardFailure failure={failure} summary={messages.notSaved} />
        )}
      </Form>
    </Dialog>
  );
}
