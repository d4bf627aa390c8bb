import type { PartName } from './parts';

/** For `parseArgs`, in every command that chooses parts. */
export const PART_FLAGS = {
  extras: { type: 'boolean' },
  with: { type: 'string', multiple: true },
  without: { type: 'string', multiple: true },
} as const;

export interface PartFlags {
  extras?: boolean;
  with?: string[];
  without?: string[];
}

/** A blank project has these only when asked. */
export const ON_REQUEST: readonly PartName[] = ['accounts', 'sign-in', 'extras'];
const BY_DEFAULT: readonly PartName[] = ['offline', 'prerender', 'enzyme', 'suit'];

/** Reads `--without offline --without enzyme`, and `--without offline,enzyme`. */
function readNames(flag: string, allowed: readonly PartName[], values: readonly string[] = []) {
  return values
    .flatMap((value) => value.split(','))
    .map((typed) => {
      const name = allowed.find((part) => part === typed.trim());
      if (!name) throw new Error(`--${flag} takes ${allowed.join(', ')}; not "${typed}".`);
      return name;
    });
}

export function readPartFlags(flags: PartFlags) {
  const wanted = readNames('with', [...ON_REQUEST, ...BY_DEFAULT], flags.with);
  const unwanted = readNames('without', BY_DEFAULT, flags.without);
  if (flags.extras) wanted.push('extras');
  if (wanted.includes('accounts')) wanted.push('sign-in');

  const both = wanted.find((name) => unwanted.includes(name));
  if (both) throw new Error(`Choose either --with ${both} or --without ${both}.`);
  return { wanted, unwanted };
}

/** What a project without the examples leaves out, given these flags. */
export function leftOutOfBlank(flags: PartFlags): PartName[] {
  const { wanted, unwanted } = readPartFlags(flags);
  return ['example', ...ON_REQUEST.filter((name) => !wanted.includes(name)), ...unwanted];
}
