import prompts, { type PromptObject } from 'prompts';
import { ROOT } from '../paths';
import { Draft } from './draft';
import { initialValue } from './field/initialValue';
import { toNames } from './names';
import { toPath } from './page';
import { DEFAULTS, KINDS, OPTIONS, optionsOf } from './request';
import type { Kind, Option, Request } from './request';
import { hasAccounts, toResource } from './resource';
import { MODES, POLICIES } from './resource/access';
import { findResources } from './resource/existing';
import { splitFields, TYPES, type Field } from './resource/fields';
import { pluralOf, toResourceNames } from './resource/model';
import { toLocale } from './toLocale';

async function question<Answer>(prompt: Omit<PromptObject, 'name'>) {
  const { answer } = (await prompts({ ...prompt, name: 'answer' })) as { answer?: Answer };
  if (answer === undefined) throw new Error('Cancelled. Nothing was written.');
  return answer;
}

/** Shows a refusal under the prompt, so that the answer can be corrected. */
const accepts = (check: (answer: string) => unknown) => (answer: string) => {
  try {
    check(answer);
    return true;
  } catch (error) {
    return (error as Error).message;
  }
};

async function askForResource(given: Partial<Request>): Promise<Request> {
  const name =
    given.name ??
    (await question<string>({
      type: 'text',
      message: 'The name of one, such as Order',
      validate: accepts(toResourceNames),
    }));
  const plural = await question<string>({
    type: 'text',
    message: 'Its plural',
    initial: given.plural ?? pluralOf(name),
    validate: accepts(toNames),
  });
  const line = await question<string>({
    type: 'text',
    message: `Its fields, such as total:number status:open,sent notes:text? (${TYPES.join(', ')})`,
    validate: accepts((typed) =>
      toResource(new Draft(ROOT), { name, plural, fields: splitFields(typed) }),
    ),
  });
  const choices = MODES.map((value) => ({
    title: value,
    description: POLICIES[value].says,
    value,
  }));
  const access =
    given.access ??
    (hasAccounts(new Draft(ROOT))
      ? await question<string>({ type: 'select', message: 'Who may use its rows?', choices })
      : undefined);
  return { kind: 'resource', name, plural, fields: splitFields(line), access };
}

async function askForField(given: Partial<Request>): Promise<Request> {
  const names = [...findResources(new Draft(ROOT)).keys()];
  if (names.length === 0) throw new Error('There is no resource yet. Generate one first.');
  const choices = names.map((value) => ({ title: value, value }));
  const name =
    given.name ??
    (await question<string>({ type: 'select', message: 'For which resource?', choices }));
  const line = await question<string>({
    type: 'text',
    message: `The field, such as notes:text? (${TYPES.join(', ')})`,
  });
  return { kind: 'field', name, fields: splitFields(line), default: given.default };
}

export const askForDefault = (field: Field) =>
  question<string>({
    type: 'text',
    message: `${field.label} is required. What do the rows that are there already get?`,
    validate: accepts((typed) => initialValue(field, typed)),
  });

/** Asks for what the arguments left open. */
export async function ask(given: Partial<Request>): Promise<Request> {
  const kind =
    given.kind ??
    (await question<Kind>({
      type: 'select',
      message: 'What do you want to generate?',
      choices: KINDS.map((value) => ({ title: value, value })),
    }));

  if (kind === 'resource') return askForResource(given);
  if (kind === 'field') return askForField(given);
  if (kind === 'language') {
    const message = 'Its code, such as fr or pt-BR';
    return { kind, name: await question({ type: 'text', message, validate: accepts(toLocale) }) };
  }
  const name = await question<string>({
    type: 'text',
    message: 'Its name',
    validate: accepts(toNames),
  });
  const path =
    kind === 'page'
      ? await question<string>({
          type: 'text',
          message: 'Its URL',
          initial: given.path ?? `/${toNames(name).kebab}`,
          validate: accepts(toPath),
        })
      : undefined;

  const preset = { ...DEFAULTS[kind], ...given.options };
  const chosen = await question<Option[]>({
    type: 'multiselect',
    message: 'What should it have?',
    hint: 'Space toggles, Enter accepts',
    instructions: false,
    choices: optionsOf(kind).map((value) => ({
      title: OPTIONS[value],
      value,
      selected: preset[value],
    })),
  });
  const options = Object.fromEntries(optionsOf(kind).map((each) => [each, chosen.includes(each)]));
  return { kind, name, path, options };
}
