import { useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useIntl, type MessageDescriptor } from 'react-intl';
import type { Failure } from 'api/failure';
import type { FieldProps } from 'components/Field';
import { applyRules, type Finding, type Rules, type ValuesOf } from 'shared/validation';
import placeFailure from './placeFailure';

/** What has been typed so far, right or wrong. */
export type Draft<R extends Rules> = Partial<Record<keyof R, unknown>>;

interface Options<R extends Rules> {
  rules: R;
  /** A message under each field's name. A container's `messages` will do. */
  labels: Record<keyof NoInfer<R>, MessageDescriptor>;
  /** The saved values, when something is being edited. */
  initial?: Draft<NoInfer<R>> | null;
  /** With these two, you keep the input, in the store for instance. Without, the form does. */
  draft?: Draft<NoInfer<R>> | null;
  onChange?: (draft: Draft<R>) => void;
  /** Gets the checked values. Not called while a rule is broken, or while `isBusy`. */
  onSubmit: (values: ValuesOf<R>) => void;
  isBusy?: boolean;
  /** Why the last submit failed. Its field errors go to their fields. */
  failure?: Failure | null;
  /** When to ask about unsaved input. `unload` is only before the tab is closed or reloaded. */
  warn?: 'always' | 'unload' | 'never';
  /** The user has agreed to leave the input behind. */
  onDiscard?: () => void;
}

const isSame = (a: unknown, b: unknown) => {
  const emptied = (value: unknown) => (value === false ? '' : (value ?? ''));
  return emptied(a) === emptied(b);
};

/** Spread `props` on a `Form`, and `field(name)` on each field in it. */
export default function useForm<R extends Rules>(options: Options<R>) {
  const { rules, labels, initial, isBusy = false, failure, warn = 'always' } = options;
  const { formatMessage } = useIntl();
  const formRef = useRef<HTMLFormElement>(null);
  const [ownDraft, setOwnDraft] = useState<Draft<R>>();
  const [attempt, setAttempt] = useState<{ input: Draft<R>; findings: Map<string, Finding> }>();

  const names = Object.keys(rules);
  const source: Draft<Rules> | null | undefined =
    (options.onChange ? options.draft : ownDraft) ?? initial;
  const entries = names.map((name) => [name, source?.[name] ?? undefined]);
  const input = Object.fromEntries(entries) as Draft<R>;
  const differsFrom = (other?: Draft<R> | null) =>
    names.some((name) => !isSame(input[name], other?.[name]));

  const wasStopped = !!attempt && attempt.findings.size > 0;
  const placed = placeFailure(failure, names);
  const errors = wasStopped ? attempt.findings : placed.errors;

  function submit() {
    if (isBusy) return;
    const { values, findings } = applyRules(rules, input);
    // A date that is half filled in has no value, and would pass for an empty field.
    for (const control of formRef.current?.querySelectorAll('input') ?? []) {
      if (control.validity.badInput) findings.set(control.name, { problem: 'invalid' });
    }
    // At once, so that the warning is gone if `onSubmit` leads to another page.
    flushSync(() => setAttempt({ input, findings }));
    if (findings.size === 0) options.onSubmit(values);
  }

  function field(name: keyof R & string): FieldProps {
    const isCorrected = attempt && !isSame(input[name], attempt.input[name]);
    return {
      name,
      label: formatMessage(labels[name]),
      value: input[name],
      error: isCorrected ? undefined : errors.get(name),
      required: applyRules(rules, {}).findings.has(name),
      readOnly: isBusy,
      onChange: (value) => (options.onChange ?? setOwnDraft)({ ...input, [name]: value }),
    };
  }

  const isHandedOver = !!attempt && !wasStopped && !failure && !differsFrom(attempt.input);
  // Closing the tab would still cut off a save that is under way.
  const isUnsaved = warn !== 'never' && differsFrom(initial) && (isBusy || !isHandedOver);
  const asksInApp = warn === 'always' && !isBusy;

  return {
    field,
    clearErrors: () => setAttempt(undefined),
    props: {
      formRef,
      errors: useMemo(() => ({ attempt, failure }), [attempt, failure]),
      failure: wasStopped ? null : placed.rest,
      unsaved: isUnsaved ? { asksInApp, onLeave: options.onDiscard } : undefined,
      onSubmit: submit,
    },
  };
}
