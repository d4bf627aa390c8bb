import { named, type Suit } from '../model';
import type { Place, Report } from '../report';
import { fingerprint, lockOf, type Lock, type Prints } from './lock';

/** A reducer of the last run: its name now, and the new name of each field and action it had. */
export interface Successor {
  from: string;
  to: string;
  fields: Map<string, string>;
  actions: Map<string, string>;
}

const wholePrints = (lock: Lock): Prints =>
  Object.fromEntries(
    Object.entries(lock).map(([name, { fields, actions }]) => [
      name,
      fingerprint([Object.values(fields), Object.values(actions)]),
    ]),
  );

const list = (names: string[]) => names.map((name) => `"${name}"`).join(', ');

/**
 * Maps each old name to the name it has now. A name that went is paired with one that came only if
 * no other of them has that fingerprint. `moved` are names that only changed reducers.
 */
function pair(before: Prints, after: Prints, doubt: (text: string) => void, moved: string[] = []) {
  const only = (here: Prints, there: Prints) =>
    Object.keys(here).filter((name) => !Object.hasOwn(there, name) && !moved.includes(name));
  const [gone, come] = [only(before, after), only(after, before)];

  const pairs = new Map(
    Object.keys(before)
      .filter((name) => !gone.includes(name))
      .map((name) => [name, name]),
  );
  for (const name of gone) {
    const [match, ...others] = come.filter((other) => after[other] === before[name]);
    const rivals = gone.filter((other) => before[other] === before[name]);
    if (match && others.length === 0 && rivals.length === 1) pairs.set(name, match);
  }

  const unpaired = gone.filter((name) => !pairs.has(name));
  const unexplained = come.filter((name) => ![...pairs.values()].includes(name));
  if (unpaired.length > 0 && unexplained.length > 0) {
    doubt(`${list(unpaired)} went and ${list(unexplained)} came.`);
  }
  return pairs;
}

export function detectRenames(before: Lock, suit: Suit, report: Report): Successor[] {
  const after = lockOf(suit);
  const doubtAt = (at: Place) => (text: string) =>
    report.note(
      at,
      `${text} It is ambiguous whether that is a rename, so your code is left alone. To have a rename followed, change nothing else with it.`,
    );

  const actionsIn = (lock: Lock) =>
    Object.values(lock).flatMap(({ actions }) => Object.keys(actions));
  const actionsNow = new Set(actionsIn(after));
  const kept = actionsIn(before).filter((name) => actionsNow.has(name));

  const top = { file: `${suit.folder}/suit.json`, line: 1 };
  return [...pair(wholePrints(before), wholePrints(after), doubtAt(top))].flatMap(([from, to]) => {
    const [old, now, reducer] = [before[from], after[to], named(suit.reducers, to)];
    if (!old || !now || !reducer) return [];
    const fields = pair(old.fields, now.fields, doubtAt(reducer.at('initialState')));
    const actions = pair(old.actions, now.actions, doubtAt(reducer.at('actions')), kept);
    return { from, to, fields, actions };
  });
}
