import prompts, { type PromptObject } from 'prompts';
import { toLocale } from './language';
import { toNames } from './names';
import { toPath } from './page';
import { DEFAULTS, KINDS, OPTIONS, optionsOf } from './request';
import type { Kind, Option, Request } from './request';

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

/** Asks for what the arguments left open. */
export async function ask(given: Partial<Request>): Promise<Request> {
  const kind =
    given.kind ??
    (await question<Kind>({
      type: 'select',
      message: 'What do you want to generate?',
      choices: KINDS.map((value) => ({ title: value, value })),
    }));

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
          message: 'Its address',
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
