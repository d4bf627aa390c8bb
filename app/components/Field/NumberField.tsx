import { useState, type InputHTMLAttributes } from 'react';
import { useIntl } from 'react-intl';
import Field from './Field';
import messages from './messages';
import { formatNumber, parseNumber } from './numberText';
import textOf from './textOf';
import type { FieldPropsWith } from './types';
import useControl from './useControl';

export type Props = FieldPropsWith<InputHTMLAttributes<HTMLInputElement>> & {
  /** Shown at the field's end, such as "kg". */
  unit?: string;
  /** A stored value is shown with at least this many. */
  decimals?: number;
};

/** Its value is a number, or else the text that is none, which the rule then refuses. */
export default function NumberField(props: Props) {
  const { name, label, hint, error, required, value, onChange, unit, decimals, ...rest } = props;
  const { formatMessage, locale } = useIntl();
  const invalid = formatMessage(messages.invalidNumber, { example: formatNumber(1234.5, locale) });

  // "1.50" has to stay as it is typed, although its value is 1.5.
  const [typed, setTyped] = useState<{ text: string; value: unknown; locale: string }>();
  const formatted =
    typeof value === 'number' ? formatNumber(value, locale, decimals) : textOf(value);
  const isCurrent = typed?.locale === locale && typed.value === value;

  const input = useControl(name, isCurrent ? typed.text : formatted, (text) => {
    const next = parseNumber(text, locale) ?? text;
    setTyped({ text, value: next, locale });
    onChange(next);
  });

  return (
    <Field {...{ label, hint, error, required, unit }} wording={{ invalid }}>
      {(control) => (
        // Not type="number", which in some browsers drops a comma and so makes 125 of 12,5.
        <input
          type="text"
          inputMode="decimal"
          autoComplete="off"
          {...control}
          {...rest}
          {...input}
        />
      )}
    </Field>
  );
}
