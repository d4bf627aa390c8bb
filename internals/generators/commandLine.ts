import { readArguments } from './readArguments';
import { DEFAULTS, KINDS, OPTIONS, optionsOf, type Options, type Request } from './request';

const defaultsOf = (option: string) =>
  KINDS.filter((kind) => DEFAULTS[kind][option as keyof Options]).join(', ');

export const HELP = `Usage: npm run generate -- [kind] [name] [options]

  component Badge        app/components/Badge
  container Cart         app/containers/Cart
  page Orders /orders    a container, its route and its link in the nav
  language pt-BR         a catalogue, and its place in the language switcher

Without a kind or a name, it asks.

Options. Each of the first five has an opposite, such as --no-styles.
${Object.entries(OPTIONS)
  .map(([name, what]) => `  --${name.padEnd(10)} ${what} (default for: ${defaultsOf(name)})`)
  .join('\n')}
  --dry-run    list the changes, and make none
  --help       show this text`;

const FLAGS = Object.fromEntries(
  [...Object.keys(OPTIONS), 'dry-run'].map((name) => [name, { type: 'boolean' } as const]),
);

export function parseCommandLine(args: string[]) {
  const { values, positionals } = readArguments('generate', {
    args,
    options: { ...FLAGS, help: { type: 'boolean', short: 'h' } },
    allowPositionals: true,
    allowNegative: true,
  });
  const { help, 'dry-run': dryRun, ...options } = values as Record<string, boolean | undefined>;
  const [typedKind, ...words] = positionals;

  const kind = KINDS.find((each) => each === typedKind?.toLowerCase());
  if (typedKind !== undefined && !kind) {
    throw new Error(`Cannot generate a "${typedKind}". Choose from: ${KINDS.join(', ')}.`);
  }
  const stray =
    kind && Object.keys(options).find((name) => !optionsOf(kind).some((o) => o === name));
  if (stray) throw new Error(`A ${kind} has no --${stray} option.`);

  // A name of several words needs no quotes: the path is known by its slash.
  const path = kind === 'page' && words.at(-1)?.includes('/') ? words.pop() : undefined;
  const given: Partial<Request> = { kind, name: words.join(' ') || undefined, path, options };
  return { help, dryRun, given };
}
