import { useIntl } from 'react-intl';
import type { Rules } from 'shared/validation';
import shared from './messages';
import type { Definition } from './types';

/** Gives a function that words a shared text with this resource's nouns. */
export default function useTexts({ messages }: Pick<Definition<never, Rules>, 'messages'>) {
  const { formatMessage, locale } = useIntl();
  const [one, many] = [formatMessage(messages.one), formatMessage(messages.many)];
  const nouns = { title: formatMessage(messages.title), one, many };
  const all = { ...shared, ...messages };

  return (name: keyof typeof all, values?: Record<string, string>) =>
    // A sentence may start with the noun.
    formatMessage(all[name], { ...nouns, ...values }).replace(/^./u, (first) =>
      first.toLocaleUpperCase(locale),
    );
}
