import { defineMessages, FormattedMessage } from 'react-intl';
import Button from 'components/Button';
import ButtonLink from 'components/ButtonLink';

const messages = defineMessages({
  save: { id: 'app.SaveActions.save', defaultMessage: 'Save' },
  cancel: { id: 'app.SaveActions.cancel', defaultMessage: 'Cancel' },
});

/** The `actions` of a form that has a page to itself. */
export default function SaveActions({ isBusy, cancelTo }: { isBusy: boolean; cancelTo: string }) {
  return (
    <>
      <Button type="submit" isPrimary aria-disabled={isBusy}>
        <FormattedMessage {...messages.save} />
      </Button>
      <ButtonLink to={cancelTo}>
        <FormattedMessage {...messages.cancel} />
      </ButtonLink>
    </>
  );
}
