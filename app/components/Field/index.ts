export { default as CheckboxField } from './CheckboxField';
export { default as DateField } from './DateField';
export { default as Field } from './Field';
export { default as MultilineField } from './MultilineField';
export { default as NumberField } from './NumberField';
export { default as PasswordField } from './PasswordField';
export { default as SelectField } from './SelectField';
export { default as TextField } from './TextField';
export type { FieldProps } from './types';
