import { quote } from '../../format';
import { upperFirst, wordsOf } from '../../names';
import type { Field, Target } from '../fields';
import { pagesOf, type Resource } from '../model';

interface Text {
  key: string;
  id: string;
  text: string;
}

/** Braces and tags are syntax in a message, and apostrophes quote them. */
const escape = (text: string) => text.replaceAll("'", "''").replace(/[{}<>][{}<>']*/g, "'$&'");

type Named = Pick<Target, 'plural'>;

/** The texts that every resource repeats are in app/containers/Resource/messages.ts. */
const ownTexts = ({ plural, noun, nouns }: Resource): Text[] =>
  Object.entries({ title: upperFirst(nouns), one: noun, many: nouns }).map(([key, text]) => ({
    key,
    id: `app.${plural.pascal}.${key}`,
    text,
  }));

export const labelText = (
  { plural }: Named,
  { name, label }: Pick<Field, 'name' | 'label'>,
): Text => ({
  key: name,
  id: `app.${plural.pascal}.labels.${name}`,
  text: escape(label),
});

const labelTexts = (resource: Resource) =>
  [...(resource.title ? [] : [{ name: 'id', label: 'ID' }]), ...resource.fields].map((field) =>
    labelText(resource, field),
  );

/** `in_progress` reads "In progress". Any value that is not made of such words is its own label. */
const optionLabel = (value: string) =>
  /^\p{Ll}[\p{L}\d_-]*$/u.test(value) ? upperFirst(wordsOf(value).join(' ').toLowerCase()) : value;

export const optionTexts = ({ plural }: Named, { name, options }: Field): Text[] =>
  options.map((value, index) => ({
    key: value,
    id: `app.${plural.pascal}.options.${name}.${/^[A-Za-z][\w-]*$/.test(value) ? value : index + 1}`,
    // The extractor would do the same to the spaces.
    text: escape(optionLabel(value).replace(/\s+/g, ' ')),
  }));

/** The nav leads to the list, or else to the form for a new row. Without either, it has no link. */
export function navTexts(resource: Resource) {
  const { list, create } = pagesOf(resource);
  const nav = { id: `app.routes.${resource.plural.camel}`, text: upperFirst(resource.nouns) };
  return list || create ? [nav] : [];
}

export const textsOf = (resource: Resource) => [
  ...navTexts(resource),
  ...ownTexts(resource),
  ...labelTexts(resource),
  ...resource.fields.flatMap((field) => optionTexts(resource, field)),
];

export const entryOf = ({ key, id, text }: Text) =>
  `${quote(key)}: { id: '${id}', defaultMessage: ${quote(text)} }`;

const define = (texts: Text[]) => `defineMessages({\n${texts.map(entryOf).join(',\n')}\n})`;

export const optionsEntry = (resource: Named, field: Field) =>
  `${field.name}: ${define(optionTexts(resource, field))}`;

export function messages(resource: Resource) {
  const selects = resource.fields.filter(({ type }) => type === 'option');
  return `import { defineMessages } from 'react-intl';

    export default ${define(ownTexts(resource))};

    export const labels = ${define(labelTexts(resource))};

    export const options = {
      ${selects.map((field) => optionsEntry(resource, field)).join(',\n')}
    };`;
}
