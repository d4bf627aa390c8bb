type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

function wasEdited(field: Field) {
  if (field instanceof HTMLSelectElement) {
    const marked = [...field].findIndex((option) => option.hasAttribute('selected'));
    return field.selectedIndex !== Math.max(marked, 0);
  }
  return !/^(checkbox|radio|file)$/.test(field.type) && field.value !== field.defaultValue;
}

function retype(field: Field, value: string) {
  // React ignores an event unless the value has changed behind its back, past the element's setter.
  field.value = `${value} `;
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
  field.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Hands React what the user typed, chose or submitted while the scripts were on their way. */
export default async function replayEarlyInput() {
  const edits = [...document.querySelectorAll<Field>('input, textarea, select')]
    .filter(wasEdited)
    .map((field) => [field, field.value] as const);

  // Each wait lets React finish the render that it is in, or has been asked for.
  for (const edit of edits) await Promise.resolve().then(() => retype(...edit));
  await new Promise((resolve) => setTimeout(resolve));
  [...document.forms].find((form) => 'wasSubmitted' in form)?.requestSubmit();
}
