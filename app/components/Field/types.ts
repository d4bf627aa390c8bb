import type { Finding } from 'shared/validation';

export interface FieldError extends Finding {
  /** The server's own words. They replace ours. */
  text?: string;
}

/** What `form.field(name)` gives a field. */
export interface FieldProps {
  name: string;
  label: string;
  /** Anything: a draft also holds what the rules will refuse. */
  value: unknown;
  onChange: (value: unknown) => void;
  error?: FieldError;
  /** Below the label, and read out with it. */
  hint?: string;
  required?: boolean;
  readOnly?: boolean;
  /** The values of a `oneOf` rule, in their order. */
  choices?: readonly string[];
}

/** With the attributes of the element that the field renders. */
export type FieldPropsWith<Attributes> = FieldProps &
  Omit<Attributes, keyof FieldProps | 'id' | 'className'>;
