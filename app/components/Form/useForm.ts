import { useLayoutEffect, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useIntl, type MessageDescriptor } from 'react-intl';
import type { Failure } from 'api/failure';
import type { FieldProps } from 'components/Field';
import { controlName, fieldName } from 'components/Field/controlName';
import { optionsOf } from 'shared/fields';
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
  /** Drop the draft: the user has agreed to leave it, or is about to start a new one from it. */
  onDiscard?: () => void;
}

const isSame = (a: unknown, b: unknown) => {
  const emptied = (value: unknown) => (value === false ? '' : (value ?? ''));
  return emptied(a) === emptied(b);
};

/** Half a date has no value, and would pass for an empty field. A combobox's text would pass for its last choice. */
const unfinishedIn = (form: HTMLFormElement | null) =>
  [...(form?.querySelectorAll('input') ?? [])]
    .filter(({ validity }) => validity.badInput || validity.customError)
    .map((control) => fieldName(control.name));

/** Spread `props` on a `Form`, and `field(name)` on each field in it. */
export default function useForm<R extends Rules>(options: Options<R>) {
  const { rules, labels, initial, isBusy = false, failure, warn = 'always' } = options;
  const { formatMessage } = useIntl();
  const formRef = useRef<HTMLFormElement>(null);
  const [ownDraft, setOwnDraft] = useState<Draft<R>>();
  const [attempt, setAttempt] = useState<{ input: Draft<R>; findings: Map<string, Finding> }>();
  const [hasUnfinished, setHasUnfinished] = useState(false);
  // The draft of a new row was sent, and the user has been away from its form since.
  const isResumed = useRef(!!options.onChange && !initial && (isBusy || !!failure));

  const names = Object.keys(rules);
  const source: Draft<Rules> | null | undefined =
    (options.onChange ? options.draft : ownDraft) ?? initial;
  const entries = names.map((name) => [name, source?.[name] ?? undefined]);
  const input = Object.fromEntries(entries) as Draft<R>;
  const differsFrom = (other?: Draft<R> | null) =>
    names.some((name) => !isSame(input[name], other?.[name]));

  // Two changes can come before the next render, and a change can come right before a submit.
  const latest = useRef(input);
  useLayoutEffect(() => {
    latest.current = input;
  });

  const requiredFields = applyRules(rules, {}).findings;
  const wasStopped = !!attempt && attempt.findings.size > 0;
  const placed = placeFailure(failure, names);
  const errors = wasStopped ? attempt.findings : placed.errors;

  function change(name: string, value: unknown) {
    if (isBusy) return;
    // They may have seen the row in the list and mean another. With the old draft goes its
    // Idempotency-Key, by which the server would take the next save for a correction of that row.
    if (isResumed.current) options.onDiscard?.();
    isResumed.current = false;
    latest.current = { ...latest.current, [name]: value };
    (options.onChange ?? setOwnDraft)(latest.current);
  }

  function submit() {
    if (isBusy) return;
    const { values, findings } = applyRules(rules, latest.current);
    const unfinished = unfinishedIn(formRef.current);
    setHasUnfinished(unfinished.length > 0);
    for (const name of unfinished) findings.set(name, { problem: 'invalid' });
    // At once, so that the warning is gone if `onSubmit` leads to another page.
    flushSync(() => setAttempt({ input: latest.current, findings }));
    if (findings.size === 0) options.onSubmit(values);
  }

  function field(name: keyof R & string): FieldProps {
    const isCorrected = attempt && !isSame(input[name], attempt.input[name]);
    const choices = rules[name] && optionsOf(rules[name]);
    return {
      name: controlName(name),
      label: formatMessage(labels[name]),
      value: input[name],
      error: isCorrected ? undefined : errors.get(name),
      required: requiredFields.has(name),
      readOnly: isBusy,
      onChange: (value) => change(name, value),
      ...(choices && { choices }),
    };
  }

  const isHandedOver = !!attempt && !wasStopped && !failure && !differsFrom(attempt.input);
  // Closing the tab would still cut off a save that is under way.
  const hasChanges = differsFrom(initial) && (isBusy || !isHandedOver);
  const isUnsaved = warn !== 'never' && (hasChanges || hasUnfinished);
  const asksInApp = warn === 'always' && !isBusy;

  return {
    field,
    clearErrors: () => setAttempt(undefined),
    props: {
      formRef,
      errors: useMemo(() => ({ attempt, failure }), [attempt, failure]),
      failure: wasStopped ? null : placed.rest,
      unsaved: isUnsaved ? { asksInApp, onLeave: options.onDiscard } : undefined,
      onEdit: () => setHasUnfinished(unfinishedIn(formRef.current).length > 0),
      onSubmit: submit,
    },
  };
}
