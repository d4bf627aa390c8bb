import { useIntl } from 'react-intl';
import type { Failure } from 'api/failure';
import { problems } from 'components/Field/messages';
import { MAX_LENGTH, MIN_PASSWORD_LENGTH, type Field } from '../firstRelease';

/** @deprecated `useForm` gives each field its error. */
export default function useFieldError(failure: Failure | null) {
  const { formatMessage } = useIntl();

  return (field: Field) => {
    const problem = failure?.fields?.[field];
    const values = { field, min: MIN_PASSWORD_LENGTH, max: MAX_LENGTH[field] };
    return problem && formatMessage(problems[problem], values);
  };
}
