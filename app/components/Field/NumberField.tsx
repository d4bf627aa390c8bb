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
  /** Another way to write the unit, such as "$". Both are ignored in what is pasted. */
  unitSign?: string;
  /** A stored value is shown with at least this many. With 0, the error's example has none. */
  decimals?: number;
};

/** Its value is a number, or else the text that is none, which the rule then refuses. */
export default function NumberField(props: Props) {
  const { name, label, hint, error, required, value, onChange, unit, unitSign, decimals, ...rest } =
    props;
  const { formatMessage, locale } = useIntl();
  const example = formatNumber(decimals === 0 ? 1234 : 1234.5, locale, decimals);
  const invalid = formatMessage(messages.invalidNumber, { example });

  // "1.50" has to stay as it is typed, although its value is 1.5.
  const [typed, setTyped] = useState<{ text: string; value: unknown; locale: string }>();
  const formatted =
    typeof value === 'number' ? formatNumber(value, locale, decimals) : textOf(value);
  const isCurrent = typed?.locale === locale && typed.value === value;

  const input = useControl(name, isCurrent ? typed.text : formatted, (text) => {
    const next =
      parseNumber(text.replace(unit ?? '', '').replace(unitSign ?? '', ''), locale) ?? text;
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
