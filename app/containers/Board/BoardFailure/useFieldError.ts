import { useIntl } from 'react-intl';
import type { Failure } from 'api/failure';
import { MAX_LENGTH, MIN_PASSWORD_LENGTH, type Field } from 'shared/validation';
import { problems } from './messages';

/** Returns the function that words a field's problem, for `TextInput`'s `error`. */
export default function useFieldError(failure: Failure | null) {
  const { formatMessage } = useIntl();

  return (field: Field) => {
    const problem = failure?.fields?.[field];
    const values = { field, min: MIN_PASSWORD_LENGTH, max: MAX_LENGTH[field] };
    return problem && formatMessage(problems[problem === 'wrong' ? 'invalid' : problem], values);
  };
}
