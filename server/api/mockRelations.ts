import { relationsOf, toRelated, type Id } from '../../app/shared/resource';
import { traitsOf } from '../../app/shared/ruleTraits';
import type { Problem, Problems, Rules } from '../../app/shared/validation';

type Row = Record<string, unknown> & { id: Id };

export interface MockTable {
  path?: string;
  rules: Rules;
  rows: Map<string, Row>;
}

/** What a database's foreign keys and unique indexes do, for one of `tables`. */
export function mockRelations({ path, rules, rows }: MockTable, tables: readonly MockTable[]) {
  const relations = relationsOf(rules);
  const rowAt = (at: string, id: unknown) =>
    tables.find((table) => table.path === at)?.rows.get(String(id));

  function problemsOf(values: Record<string, unknown>, old?: Row): Problems {
    const others = [...rows.values()].filter((row) => row !== old);
    const problems = Object.entries(values).flatMap(([name, value]): [string, Problem][] => {
      const { target, isUnique } = value === null ? {} : traitsOf(rules[name]);
      if (target && !rowAt(target.path, value)) return [[name, 'unknown']];
      const isTaken = isUnique && others.some((row) => row[name] === value);
      return isTaken ? [[name, 'taken']] : [];
    });
    return Object.fromEntries(problems);
  }

  function withNames(row: Row) {
    const names = relations.map(({ field, name, target }) => {
      const related = rowAt(target.path, row[field]);
      return [name, related ? toRelated(related, target) : null] as const;
    });
    return { ...row, ...Object.fromEntries(names) };
  }

  /** The name of a table that has a row which refers to this one. */
  function usedBy(row: Row) {
    const refersHere = (table: MockTable) =>
      relationsOf(table.rules).some(
        ({ field, target }) =>
          target.path === path &&
          [...table.rows.values()].some(
            (each) => each !== row && String(each[field]) === String(row.id),
          ),
      );
    return tables.find(refersHere)?.path?.slice(1);
  }

  return { problemsOf, withNames, usedBy };
}
