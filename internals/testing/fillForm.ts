import { screen, within } from '@testing-library/react';

const control = (label) => within(screen.getByRole('main')).findByLabelText(label);

/** Enters each value into the page's field with that label, whatever kind of field it is. */
export async function fillForm(user, values) {
  for (const [label, value] of Object.entries(values)) {
    const field = await control(label);
    if (field.type === 'checkbox') {
      if (field.checked !== value) await user.click(field);
    } else if (field.type === 'select-one') {
      await user.selectOptions(field, value);
    } else {
      await user.clear(field);
      await user.paste(value);
    }
  }
}

/** What the fields with the labels of `values` hold now, to compare with `values`. */
export async function readForm(values) {
  const found = {};
  for (const label of Object.keys(values)) {
    const field = await control(label);
    found[label] = field.type === 'checkbox' ? field.checked : field.value;
  }
  return found;
}
