import type { Failure } from 'api/failure';
import type { FieldError } from 'components/Field/types';

/** A server may call `dueDate` "due_date" or "DueDate". */
const plain = (name: string) => name.replace(/[_-]/g, '').toLowerCase();

/** Shares a failure out among the fields called `names`. `rest` is what none of them can show. */
export default function placeFailure(failure: Failure | null | undefined, names: string[]) {
  const errors = new Map<string, FieldError>();
  const strays: string[] = [];
  for (const [field, problem = 'invalid'] of Object.entries(failure?.fields ?? {})) {
    const name = names.includes(field) ? field : names.find((one) => plain(one) === plain(field));
    const text = failure?.fieldDetails?.[field];
    if (name) errors.set(name, { problem, text });
    else strays.push(`${field}: ${text ?? problem}`);
  }

  if (failure && strays.length > 0) {
    return { errors, rest: { ...failure, detail: strays.join(' · ') } };
  }
  return { errors, rest: errors.size > 0 ? null : failure };
}
