import { lines, quote } from '../../format';
import { upperFirst, wordsOf } from '../../names';
import type { Field } from '../fields';
import type { Resource } from '../model';

interface Text {
  key: string;
  id: string;
  text: string;
}

/** Braces and tags are syntax in a message, and apostrophes quote them. */
const escape = (text: string) => text.replaceAll("'", "''").replace(/[{}<>][{}<>']*/g, "'$&'");

function ownTexts({ plural, noun, nouns }: Resource): Text[] {
  return Object.entries({
    title: upperFirst(nouns),
    name: `${upperFirst(noun)} {id}`,
    all: `All ${nouns}`,
    empty: `No ${nouns} yet.`,
    create: `New ${noun}`,
    edit: 'Edit',
    editTitle: `Edit ${noun}`,
    notSaved: `The ${noun} was not saved.`,
    resume: 'Back to the form',
    conflict:
      'Someone else has changed it. Your changes are still here: compare them with the saved version below, and save again to keep them.',
    theirs: 'Saved version',
    confirmDelete: `Delete this ${noun}?`,
    notDeleted: `The ${noun} was not deleted.`,
  }).map(([key, text]) => ({ key, id: `app.${plural.pascal}.${key}`, text }));
}

const labelTexts = ({ plural, fields }: Resource): Text[] =>
  [{ name: 'id', label: 'ID' }, ...fields].map(({ name, label }) => ({
    key: name,
    id: `app.${plural.pascal}.labels.${name}`,
    text: label,
  }));

/** `in_progress` reads "In progress". Any value that is not made of such words is its own label. */
const optionLabel = (value: string) =>
  /^\p{Ll}[\p{L}\d_-]*$/u.test(value) ? upperFirst(wordsOf(value).join(' ').toLowerCase()) : value;

const optionTexts = ({ plural }: Resource, { name, options }: Field): Text[] =>
  options.map((value, index) => ({
    key: value,
    id: `app.${plural.pascal}.options.${name}.${/^[A-Za-z][\w-]*$/.test(value) ? value : index + 1}`,
    // The extractor would do the same to the spaces.
    text: escape(optionLabel(value).replace(/\s+/g, ' ')),
  }));

export const navText = ({ plural, nouns }: Resource) => ({
  id: `app.routes.${plural.camel}`,
  text: upperFirst(nouns),
});

export const textsOf = (resource: Resource) => [
  navText(resource),
  ...ownTexts(resource),
  ...labelTexts(resource),
  ...resource.fields.flatMap((field) => optionTexts(resource, field)),
];

const define = (texts: Text[]) => `defineMessages({
  ${texts.map(({ key, id, text }) => `${quote(key)}: { id: '${id}', defaultMessage: ${quote(text)} },`).join('\n')}
})`;

export function messages(resource: Resource) {
  const choices = resource.fields.filter(({ type }) => type === 'option');
  return lines(
    `import { defineMessages } from 'react-intl';

    export default ${define(ownTexts(resource))};

    export const labels = ${define(labelTexts(resource))};`,
    choices.length > 0 &&
      `
      export const options = {
        ${choices.map((field) => `${field.name}: ${define(optionTexts(resource, field))},`).join('\n')}
      };`,
  );
}
