import * as z from 'zod/mini';
import { traitsOf } from './ruleTraits';
import { applyRules, type Rules } from './validation';

/** Values of every kind, two or more of each. A field takes the first ones that its rule accepts. */
const candidatesFor = (name: string) => [
  ...[`First ${name}`, `Second ${name}`, 'First', 'Second', 'A', 'B'],
  ...[`First ${'and more '.repeat(8)}text`, `Second ${'and more '.repeat(8)}text`],
  ...['first@example.test', 'second@example.test'],
  ...['https://example.test/first', 'https://example.test/second', 'https://a.test/'],
  ...['2030-01-31', '2030-02-01', '2030-01-31T12:30:00.000Z', '2030-02-01T12:30:00.000Z'],
  ...[7, 12.5, 30, 1, 2, 0, 100, 200, 2000, 2030, 100_000, -1, false, true],
];

/** Texts and numbers at the limits that `rule` holds against a very small and a very large value. */
function candidatesAtLimits(rule: Rules[string]) {
  return ['A', 'A'.repeat(10_000), -1e15, 1e15].flatMap((extreme): unknown[] => {
    const limit = applyRules({ rule }, { rule: extreme }).findings.get('rule')?.limit;
    if (limit === undefined) return [];
    if (typeof extreme === 'number') return [limit, limit - Math.sign(extreme)];
    return ['a', 'b'].flatMap((letter) =>
      ['', '@example.test'].map((end) => end.padStart(limit, letter)),
    );
  });
}

/**
 * Two rows that `rules` accept, for tests and mocks. `given` has the two values of any field whose
 * rule is too particular for a guess. A relation refers to the rows 1 and 2.
 */
export function samplesOf(rules: Rules, given: Record<string, readonly unknown[]> = {}) {
  const columns = Object.entries(rules).map(([name, rule]) => {
    const { options, target } = traitsOf(rule);
    const candidates =
      options ?? (target ? [1, 2] : [...candidatesFor(name), ...candidatesAtLimits(rule)]);
    const values = Object.hasOwn(given, name)
      ? given[name]
      : candidates.filter((value) => z.safeParse(rule, value).data === value);
    if (values?.length) return { name, values };
    throw new Error(`No sample fits ${name}. Give two, as in samples: { ${name}: [one, two] }.`);
  });
  const rowAt = (index: number): Record<string, unknown> =>
    Object.fromEntries(
      columns.map(({ name, values }) => [name, values.slice(0, index + 1).at(-1)]),
    );
  return [rowAt(0), rowAt(1)] as const;
}
