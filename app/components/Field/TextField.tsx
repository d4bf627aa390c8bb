import type { InputHTMLAttributes } from 'react';
import { useIntl } from 'react-intl';
import Field from './Field';
import { problems } from './messages';
import textOf from './textOf';
import type { FieldPropsWith } from './types';
import useControl from './useControl';

type Props = FieldPropsWith<InputHTMLAttributes<HTMLInputElement>> & {
  /** What to say when a rule of your own finds the text invalid. */
  invalidText?: string;
};

/** With `inputMode` "email" or "url", its error says what such a text looks like. */
export default function TextField(props: Props) {
  const { name, label, hint, error, required, value, onChange, invalidText, ...rest } = props;
  const { formatMessage } = useIntl();
  const invalid = invalidText ?? formatMessage(problems.invalid, { field: rest.inputMode ?? '' });
  const input = useControl(name, textOf(value), onChange);

  return (
    <Field {...{ label, hint, error, required }} wording={{ invalid }}>
      {(control) => (
        <input
          type="text"
          dir={rest.inputMode ? undefined : 'auto'}
          {...control}
          {...rest}
          {...input}
        />
      )}
    </Field>
  );
}
