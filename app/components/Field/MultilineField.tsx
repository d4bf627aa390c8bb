import type { TextareaHTMLAttributes } from 'react';
import { useIntl } from 'react-intl';
import Field from './Field';
import { problems } from './messages';
import textOf from './textOf';
import type { FieldPropsWith } from './types';

type Props = FieldPropsWith<TextareaHTMLAttributes<HTMLTextAreaElement>>;

export default function MultilineField(props: Props) {
  const { label, hint, error, required, value, onChange, ...rest } = props;
  const invalid = useIntl().formatMessage(problems.invalid, { field: '' });

  return (
    <Field {...{ label, hint, error, required }} wording={{ invalid }}>
      {(control) => (
        <textarea
          rows={4}
          dir="auto"
          {...control}
          {...rest}
          value={textOf(value)}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}
