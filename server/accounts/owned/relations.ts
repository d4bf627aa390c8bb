import { relationsOf, toRelated, type Relation } from '../../../app/shared/resource';
import type { Problems, Rules } from '../../../app/shared/validation';
import { invalidFields, parseId } from '../../api/input';
import { visibleRows } from './permissions';
import type { Asker } from './policy';
import type { AnyDatabase, Row, Values } from './resource';

/** What a resource's rows refer to, as far as the policy of each target lets `user` see it. */
export function relatedRows(db: AnyDatabase, rules: Rules, user: Asker | null) {
  const relations = relationsOf(rules);

  async function findAll({ field, target }: Relation, ids: unknown[]) {
    if (!target.table) throw new Error(`The rule of ${field} names no table.`);
    const wanted = [...new Set(ids)].flatMap((id) => parseId(String(id)) ?? []);
    if (wanted.length === 0) return [];
    const rows = await visibleRows(db, { table: target.table }, user)
      .select(target.title ? ['id', target.title] : ['id'])
      .where('id', 'in', wanted)
      .execute();
    return rows.map((row) => toRelated(row as Row, target));
  }

  /**
   * The foreign key would accept a hidden row. To this user, that is one that does not exist. An edit
   * may keep the one that someone else has chosen.
   */
  async function assertVisible(values: Values, old?: Row) {
    const problems: Problems = {};
    for (const relation of relations) {
      const id = values[relation.field] ?? null;
      const isNew = id !== null && id !== old?.[relation.field];
      if (isNew && (await findAll(relation, [id])).length === 0) {
        problems[relation.field] = 'unknown';
      }
    }
    if (Object.keys(problems).length > 0) throw invalidFields(problems);
  }

  /** Puts `customer: { id, name }` beside each `customerId`, with one query for all rows. A hidden one is null. */
  async function addNames(rows: Row[]) {
    for (const relation of relations) {
      const { field, name } = relation;
      const found = await findAll(
        relation,
        rows.map((row) => row[field]),
      );
      const byId = new Map<unknown, unknown>(found.map((related) => [related.id, related]));
      for (const row of rows) row[name] = byId.get(row[field]) ?? null;
    }
  }

  return { assertVisible, addNames };
}
