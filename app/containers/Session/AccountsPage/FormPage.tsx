import { useIntl } from 'react-intl';
import { CheckboxField, SelectField } from 'components/Field';
import ResourceForm from 'containers/Resource/ResourceForm';
import { locales } from 'i18n';
import { NEW } from 'utils/drafts';
import NameField from '../NameField';
import { columns } from './columns';
import messages, { roles } from './messages';
import resource from './resource';

const languages = Object.fromEntries(locales.map(({ code, name }) => [code, name]));

/** A new account is an invitation. */
export default function FormPage({ id }: { id: string }) {
  const { formatMessage, locale } = useIntl();
  const isNew = id === NEW;

  return (
    <ResourceForm resource={resource} id={id} columns={columns} defaults={{ locale }}>
      {({ field }) => (
        <>
          <NameField
            {...field('email')}
            {...(!isNew && { readOnly: true })}
            hint={formatMessage(isNew ? messages.inviteHint : messages.emailHint)}
            autoComplete="off"
          />
          <SelectField {...field('role')} options={roles} />
          {isNew ? (
            <SelectField {...field('locale')} options={languages} required />
          ) : (
            <CheckboxField {...field('isDisabled')} hint={formatMessage(messages.disabledHint)} />
          )}
        </>
      )}
    </ResourceForm>
  );
}
