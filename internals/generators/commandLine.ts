import { readArguments } from './readArguments';
import { DEFAULTS, KINDS, OPTIONS, optionsOf, type Options, type Request } from './request';
import { MODES, POLICIES } from './resource/access';
import { TYPES } from './resource/fields';

const defaultsOf = (option: string) =>
  KINDS.filter((kind) => DEFAULTS[kind][option as keyof Options]).join(', ');

export const HELP = `Usage: npm run generate -- [kind] [name] [options]

  component Badge        app/components/Badge
  container Cart         app/containers/Cart
  page Orders /orders    a container, its route and its link in the nav
  resource Order customer:string total:number status:open,sent 'notes:text?'
                         a list, a detail page and a form, with an API or a mock of one
  resource Pet --openapi openapi.yaml
                         the same for your own back end, from a file or a URL
  field Order 'due:date?'
                         one more field in a resource's pages, rules and table
  language pt-BR         a translation file, and its place in the language switcher

Without a kind, a name or a resource's fields, it asks.

A field's type is one of these:
  ${TYPES.join(', ')}
  values with commas between them, as in status:open,sent
  a resource that it refers to, as in customer:Customer
A ? at its end makes it optional, and zsh needs quotes around that.
:unique after the type keeps two rows from having the same value.

Options. Each of the first five has an opposite, such as --no-styles.
${Object.entries(OPTIONS)
  .map(([name, what]) => `  --${name.padEnd(10)} ${what} (default for: ${defaultsOf(name)})`)
  .join('\n')}
  --access     who may use a resource's rows, in a project with accounts (default: owner)
${MODES.map((mode) => `                 ${mode.padEnd(7)} ${POLICIES[mode].says}`).join('\n')}
  --plural     a resource's plural, if it is not the usual one: --plural=persons
  --path       which of the OpenAPI file's paths, if the name does not tell: --path=/v2/pets
  --default    what existing rows get in a new, required field: --default=draft
  --dry-run    list the changes, and make none
  --help       show this text`;

const FLAGS = Object.fromEntries(
  [...Object.keys(OPTIONS), 'dry-run'].map((name) => [name, { type: 'boolean' } as const]),
);

export function parseCommandLine(args: string[]) {
  const { values, positionals } = readArguments('generate', {
    args,
    options: {
      ...FLAGS,
      access: { type: 'string' },
      plural: { type: 'string' },
      default: { type: 'string' },
      openapi: { type: 'string' },
      path: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
    allowPositionals: true,
    allowNegative: true,
  });
  const { access, plural, default: initial, openapi, path: chosen, ...flags } = values;
  const { help, 'dry-run': dryRun, ...options } = flags as Record<string, boolean | undefined>;
  const [typedKind, ...words] = positionals;

  const kind = KINDS.find((each) => each === typedKind?.toLowerCase());
  if (typedKind !== undefined && !kind) {
    throw new Error(`Cannot generate a "${typedKind}". Choose from: ${KINDS.join(', ')}.`);
  }
  const stray =
    kind && Object.keys(options).find((name) => !optionsOf(kind).some((o) => o === name));
  if (stray) throw new Error(`A ${kind} has no --${stray} option.`);

  if (kind && kind !== 'resource' && plural !== undefined) {
    throw new Error(`A ${kind} has no --plural option.`);
  }
  if (kind && kind !== 'resource' && access !== undefined) {
    throw new Error(`A ${kind} has no --access option.`);
  }
  if (kind && kind !== 'field' && initial !== undefined) {
    throw new Error(`A ${kind} has no --default option.`);
  }
  if (kind !== 'resource' && openapi !== undefined) {
    throw new Error('--openapi is for a resource, as in: resource Pet --openapi openapi.yaml');
  }
  if (chosen !== undefined && openapi === undefined) {
    throw new Error('--path is for a resource that comes from --openapi.');
  }
  if (kind === 'resource' || kind === 'field') {
    const [name, ...fields] = words;
    const given: Partial<Request> = {
      kind,
      name,
      fields,
      access,
      plural,
      default: initial,
      openapi,
      path: chosen,
    };
    return { help, dryRun, given };
  }

  // A name of several words needs no quotes: the path is known by its slash.
  const path = kind === 'page' && words.at(-1)?.includes('/') ? words.pop() : undefined;
  const given: Partial<Request> = {
    kind,
    name: words.join(' ') || undefined,
    path,
    access,
    plural,
    options,
  };
  return { help, dryRun, given };
}
