import type { RefObject } from 'react';
import { FormattedMessage, useIntl } from 'react-intl';
import Button from 'components/Button';
import Dialog from 'components/Dialog';
import { TextField } from 'components/Field';
import Form from 'components/Form';
import useForm from 'components/Form/useForm';
import { selectUser } from 'containers/Session/selectors';
import { linkRules } from 'shared/board/rules';
import type { NewLink } from 'shared/board/types';
import { useAppDispatch, useAppSelector } from 'store/hooks';
import { failures } from '../BoardFailure/messages';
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
  const isBusy = draft.pending !== null;
  const close = () => dispatch(closeForm(slug));

  const form = useForm({
    rules: linkRules,
    labels: messages,
    draft,
    isBusy,
    failure: draft.failure,
    // The store keeps the draft while the user is on other pages.
    warn: 'unload',
    onChange: (text) => user && dispatch(changeDraft(slug, user.id, text as NewLink)),
    onSubmit: () => dispatch(submitDraft(slug)),
  });

  const actions = (
    <>
      <Button onClick={close}>
        <FormattedMessage {...messages.cancel} />
      </Button>
      <Button type="submit" isPrimary aria-disabled={isBusy}>
        <FormattedMessage {...messages.save} />
      </Button>
    </>
  );

  return (
    <Dialog title={formatMessage(messages.title)} fallbackFocus={opener} onClose={close}>
      <Form {...form.props} summary={messages.notSaved} explanations={failures} actions={actions}>
        <TextField
          {...form.field('url')}
          placeholder="example.com/page"
          inputMode="url"
          autoCapitalize="none"
          autoComplete="off"
          spellCheck={false}
        />
        <TextField {...form.field('description')} autoComplete="off" />
      </Form>
    </Dialog>
  );
}
