import type * as z from 'zod/mini';
import type { Overrides } from './backEnd/types';

/** The resource that a relation refers to. */
export interface Target {
  /** Of its pages, and of its API below `/api`. */
  path: `/${string}`;
  /** Left out for a back end that is not ours. */
  table?: string;
  /** As in its description. */
  backEnd?: Overrides;
  /** The field that its rows are called by. Without one, their ids are. */
  title?: string;
}

/** What a rule says about its field beyond checking it. Lists, storage and tests go by this. */
export interface Traits {
  /** A select's values, in the order they were declared in. zod's own list has those like '5' first. */
  options?: readonly string[];
  /** Set for an amount of money. */
  decimals?: number;
  target?: Target;
  isUnique?: boolean;
  /** Set for what a user types as text. */
  isText?: boolean;
}

type Rule = z.core.$ZodType;

const declared = new WeakMap<Rule, Traits>();

export function withTraits<Given extends Rule>(rule: Given, traits: Traits) {
  declared.set(rule, traits);
  return rule;
}

/** A rule keeps its traits when it is wrapped or extended, unless that transforms its value. */
export function traitsOf(rule: Rule | undefined): Traits {
  if (!rule) return {};
  const parts = rule._zod.def as Partial<Record<'in' | 'out' | 'innerType', Rule>>;
  const isTransformed = parts.out?._zod.def.type === 'transform';
  const sources = [
    rule._zod.parent,
    parts.innerType,
    parts.out,
    isTransformed ? undefined : parts.in,
  ];
  return Object.assign({}, ...sources.map(traitsOf), declared.get(rule)) as Traits;
}
