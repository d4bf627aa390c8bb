import { useIntl } from 'react-intl';
import { isProblem, type Problem } from 'shared/problems';
import messages, { problems } from './messages';
import type { FieldError } from './types';

export type Wording = Partial<Record<Problem, string>>;

export default function useErrorText(error: FieldError | undefined, wording: Wording = {}) {
  const { formatMessage } = useIntl();
  if (!error) return undefined;

  const { problem, limit, text = wording[problem] } = error;
  if (text) return text;
  // The server names a problem, but not the limit.
  const lacksLimit = problem.startsWith('too_') && problem !== 'too_precise' && limit === undefined;
  const isVague = lacksLimit || problem === 'invalid' || !isProblem(problem);
  return formatMessage(isVague ? messages.refused : problems[problem], { min: limit, max: limit });
}
