import { useCallback, useLayoutEffect, useReducer, useRef, useState } from 'react';
import { controlName } from './controlName';

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/**
 * Props for a control, in place of `value` (or `checked`, for a boolean) and `onChange`. A password
 * manager may fill a control without an event, and given `value`, React would wipe that at the next
 * render. Here it stays, and is reported when the form is submitted.
 */
export default function useControl<Value extends string | boolean>(
  name: string,
  value: Value,
  onChange: (value: Value) => void,
) {
  const property = typeof value === 'boolean' ? 'checked' : 'value';
  const element = useRef<Control | null>(null);
  const lastSeen = useRef(value);
  const beforeSubmit = useRef<() => void>(undefined);
  const [first] = useState<string | boolean>(value);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  const read = (control: Node) => Reflect.get(control, property) as Value;

  function report(control: Control) {
    lastSeen.current = read(control);
    // To undo a change that the owner does not take.
    renderAgain();
    onChange(lastSeen.current);
  }

  useLayoutEffect(() => {
    const control = element.current;
    if (!control) return;
    if (value !== lastSeen.current) Reflect.set(control, property, value);
    lastSeen.current = value;

    beforeSubmit.current = () => {
      // It is no edit that a control drops what it cannot show, such as a line break.
      const untouched = control.cloneNode(true);
      Reflect.set(untouched, property, value);
      if (read(control) !== read(untouched)) report(control);
    };
  });

  useLayoutEffect(() => {
    const form = element.current?.form;
    const listener = () => beforeSubmit.current?.();
    // On the form itself, so it runs before React's `onSubmit`.
    form?.addEventListener('submit', listener);
    return () => form?.removeEventListener('submit', listener);
  }, []);

  return {
    ref: useCallback((control: Control | null) => void (element.current = control), []),
    name: controlName(name),
    ...(typeof first === 'boolean' ? { defaultChecked: first } : { defaultValue: first }),
    onChange: ({ target }: { target: Control }) => report(target),
  };
}
