const NAME = String.raw`(?:if (?:not )?exists )?"?(\w+)"?`;
const CREATION = new RegExp(
  `^create (?:unique |virtual )?(table|index|view|trigger(?=.* end$)) ${NAME}`,
  'i',
);
const TARGET = new RegExp(`^(?:(?:alter|drop) \\w+|insert into|update|delete from) ${NAME}`, 'i');
const ADDED = new RegExp(`\\badd column ${NAME}`, 'gi');
const ASSIGNED = /(?:^update \S+ set|,) ?"?(\w+)"? ?=/gi;

/** The body of a trigger or of a block has semicolons of its own. */
const split = (script: string) =>
  (script.match(/(?:'[^']*'|\bbegin\b.*?; end\b|[^;])+/gi) ?? [])
    .map((part) => part.trim())
    .filter(Boolean);

/** As `table.column`. */
const columnsIn = (statement: string, pattern: RegExp) =>
  [...statement.matchAll(pattern)].map(([, column]) => `${TARGET.exec(statement)?.[1]}.${column}`);

/**
 * `all` is the SQL of every migration that is being undone, and `present` has each `table.column`.
 * Gives a function that finds the steps to take one of them back, or the statement that has none.
 */
export function oppositesAmong(all: string[], present: ReadonlyMap<string, unknown>) {
  const made = all
    .flatMap(split)
    .flatMap((statement) => CREATION.exec(statement)?.[2] ?? columnsIn(statement, ADDED));

  function opposite(statement: string) {
    const [, kind, name] = CREATION.exec(statement) ?? [];
    if (name) return [`drop ${kind} if exists "${name}"`];

    // What was done to a table or a column that goes anyway needs no undoing.
    const assigned = /^update\b/i.test(statement) ? columnsIn(statement, ASSIGNED) : [];
    const isMoot =
      /^(select\b|do \$\$ begin create extension\b)/i.test(statement) ||
      made.includes(TARGET.exec(statement)?.[1] ?? '') ||
      (assigned.length > 0 && assigned.every((column) => made.includes(column)));
    if (isMoot) return [];

    const added = columnsIn(statement, ADDED);
    if (added.length === 0) return undefined;
    return added
      .filter((column) => present.has(column))
      .map((column) => `alter table "${column.replace('.', '" drop column "')}"`);
  }

  return (scripts: string[]) => {
    const statements = scripts.flatMap(split);
    return {
      steps: statements.flatMap((statement) => opposite(statement) ?? []).reverse(),
      unknown: statements.find((statement) => !opposite(statement)),
    };
  };
}
