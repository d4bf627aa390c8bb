import type { TextareaHTMLAttributes } from 'react';
import { useIntl } from 'react-intl';
import Field from './Field';
import { problems } from './messages';
import textOf from './textOf';
import type { FieldPropsWith } from './types';
import useControl from './useControl';

type Props = FieldPropsWith<TextareaHTMLAttributes<HTMLTextAreaElement>>;

export default function MultilineField(props: Props) {
  const { name, label, hint, error, required, value, onChange, ...rest } = props;
  const invalid = useIntl().formatMessage(problems.invalid, { field: '' });
  const input = useControl(name, textOf(value), onChange);

  return (
    <Field {...{ label, hint, error, required }} wording={{ invalid }}>
      {(control) => <textarea rows={4} dir="auto" {...control} {...rest} {...input} />}
    </Field>
  );
}
