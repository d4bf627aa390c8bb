import { useIntl, type MessageDescriptor } from 'react-intl';
import type { Failure } from 'api/failure';
import FailureMessage from 'components/FailureMessage';
import type { Rules } from 'shared/validation';
import type { ResourceProps } from './createResource';
import messages from './messages';
import type { AnyRow } from './types';
import useTexts from './useTexts';

/** Why an action failed. There is no form to mark the fields that a rule objects to, so it names them. */
export default function ActionFailure<Row extends AnyRow, R extends Rules>({
  resource,
  failure,
}: ResourceProps<Row, R> & { failure: Failure }) {
  const { formatMessage, formatList } = useIntl();
  const text = useTexts(resource);
  const names = Object.entries<MessageDescriptor>(resource.labels)
    .filter(([name]) => Object.hasOwn(failure.fields ?? {}, name))
    .map(([, label]) => formatMessage(label));
  const hasFields = names.length > 0;

  return (
    <FailureMessage
      failure={hasFields ? { ...failure, detail: formatList(names) } : failure}
      summary={text('notSaved')}
      explanations={{
        ...(hasFields && { invalid_fields: messages.editFirst }),
        ...resource.failures,
      }}
    />
  );
}
