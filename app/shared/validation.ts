import * as z from 'zod/mini';
import { isProblem, type Problem, type Problems } from './problems';

export type { Problem, Problems };

/** A zod schema for each field. ./fields.ts has the usual ones. */
export type Rules = Record<string, z.core.$ZodType>;

export type ValuesOf<R extends Rules> = { [Name in keyof R]: z.output<R[Name]> };

export type Checked<Values> = { ok: true; values: Values } | { ok: false; problems: Problems };

export interface Finding {
  problem: Problem;
  /** The minimum or the maximum that was missed. */
  limit?: number;
}

/** A check of your own names its problem as its message: `z.refine(isEven, 'invalid')`. */
function findingOf(issue: z.core.$ZodIssue): Finding {
  if (issue.code !== 'too_small' && issue.code !== 'too_big') {
    return { problem: isProblem(issue.message) ? issue.message : 'invalid' };
  }
  const isText = issue.origin === 'string';
  return issue.code === 'too_small'
    ? { problem: isText ? 'too_short' : 'too_small', limit: Number(issue.minimum) }
    : { problem: isText ? 'too_long' : 'too_large', limit: Number(issue.maximum) };
}

/** The values to store, and the first thing that is wrong with each field. */
export function applyRules<R extends Rules>(rules: R, input: Partial<Record<keyof R, unknown>>) {
  const values: Record<string, unknown> = {};
  const findings = new Map<string, Finding>();
  for (const [name, rule] of Object.entries(rules)) {
    const { data, error } = z.safeParse(rule, input[name]);
    if (error?.issues[0]) findings.set(name, findingOf(error.issues[0]));
    else values[name] = data;
  }
  return { values: values as ValuesOf<R>, findings };
}

/** The check that the page and the server both run. It drops the fields that have no rule. */
export function createCheck<R extends Rules>(rules: R) {
  return (input: Partial<Record<keyof R, unknown>>): Checked<ValuesOf<R>> => {
    const { values, findings } = applyRules(rules, input);
    if (findings.size === 0) return { ok: true, values };
    const problems = [...findings].map(([name, { problem }]) => [name, problem] as const);
    return { ok: false, problems: Object.fromEntries(problems) };
  };
}
