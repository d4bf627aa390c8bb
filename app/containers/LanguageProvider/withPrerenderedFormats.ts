import type { IntlShape } from 'react-intl';
import { assumptions } from 'utils/prerendered';

type Format = (...args: never[]) => unknown;

/** In Node, notes each result. In the browser, gives the noted ones back, each once. */
const shared =
  (name: string, format: Format): Format =>
  (...args) => {
    const { formats } = assumptions;
    const call = `${name} ${Number(args[0])}`;
    if (typeof document === 'undefined') {
      const result = format(...args);
      formats.push([call, result]);
      return result;
    }
    // By order where the value has moved on since the build, as in "3 days ago".
    const index = Math.max(
      formats.findIndex(([noted]) => noted === call),
      0,
    );
    return formats.splice(index, 1)[0]?.[1] ?? format(...args);
  };

/**
 * Node and the visitor's browser differ in time zone, clock and locale data. So that the first render
 * matches the prerendered page all the same, this `intl` repeats what Node's wrote.
 */
export default function withPrerenderedFormats(intl: IntlShape): IntlShape {
  const { getMessageFormat, getDateTimeFormat, getNumberFormat, getPluralRules } = intl.formatters;
  // For the dates and numbers inside a message, of which only `format` is used.
  const formatters = {
    getPluralRules,
    getDateTimeFormat: (...options: []) => ({
      format: shared('date', (value) => getDateTimeFormat(...options).format(value)),
    }),
    getNumberFormat: (...options: []) => ({
      format: shared('number', (value) => getNumberFormat(...options).format(value)),
    }),
  } as unknown as IntlShape['formatters'];
  intl.formatters.getMessageFormat = (message, locale, formats, options) =>
    getMessageFormat(message, locale, formats, { ...options, formatters });

  const methods = Object.entries(intl)
    .filter(([name]) => /^format(?!Message)[A-Z]/.test(name))
    .map(([name, format]) => [name, shared(name, format as Format)] as const);
  return { ...intl, ...Object.fromEntries(methods) };
}
