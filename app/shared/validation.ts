export const MAX_LENGTH = {
  url: 2000,
  description: 200,
  email: 254,
  password: 200,
  currentPassword: 200,
  newPassword: 200,
};
export const MIN_PASSWORD_LENGTH = 8;

export type Field = keyof typeof MAX_LENGTH;
export type Problem = 'required' | 'invalid' | 'too_short' | 'too_long' | 'wrong';
export type Problems = Partial<Record<Field, Problem>>;

export type Checked<Values> = { ok: true; values: Values } | { ok: false; problems: Problems };

/** Resolves what was typed to the value to store, or names what is wrong with it. */
export type Rule = (typed: string) => string | { problem: Problem };

export const lengthOf = (text: string) => [...text].length;

/** Control characters and half surrogate pairs, which a database would refuse or alter. */
export const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;

function checkField(field: Field, rule: Rule, typed: unknown): ReturnType<Rule> {
  if (typeof typed !== 'string') return { problem: typed === undefined ? 'required' : 'invalid' };
  if (!typed.trim()) return { problem: 'required' };
  const value = rule(typed);
  // Measured as it is stored: an address grows when it is percent-encoded.
  const isTooLong = typeof value === 'string' && lengthOf(value) > MAX_LENGTH[field];
  return isTooLong ? { problem: 'too_long' } : value;
}

export function createCheck<Name extends Field>(rules: Record<Name, Rule>) {
  return (input: Partial<Record<Name, unknown>>): Checked<Record<Name, string>> => {
    const values = {} as Record<Name, string>;
    const problems: Problems = {};
    for (const field of Object.keys(rules) as Name[]) {
      const result = checkField(field, rules[field], input[field]);
      if (typeof result === 'string') values[field] = result;
      else problems[field] = result.problem;
    }
    return Object.keys(problems).length > 0 ? { ok: false, problems } : { ok: true, values };
  };
}
