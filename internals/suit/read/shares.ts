import { named, namesIn, type Import, type Share, type Suit } from '../model';
import { forAction, forField } from '../naming';
import { chooseFrom, type Report } from '../report';
import { createClaims } from './rules';

function borrow(entry: Import, other: Suit, report: Report): Share | undefined {
  function find<Item extends { name: string }>(
    items: Item[],
    name: string,
    ...at: (string | number)[]
  ) {
    const remedy = chooseFrom(namesIn(items), 'add it there');
    return (
      named(items, name) ??
      report.mistake(entry.at(...at), `${other.folder} has no "${name}" to import.`, remedy)
    );
  }
  const reducer = find(other.reducers, entry.reducer);
  return (
    reducer && {
      ...entry,
      fields: entry.selectors.flatMap(
        (name, i) => find(reducer.fields, name, 'selectors', i) ?? [],
      ),
      actions: entry.actions.flatMap((name, i) => find(reducer.actions, name, 'actions', i) ?? []),
    }
  );
}

/** Where the container's props come from. `suitIn` gives the containers that it imports from. */
export function sharesOf(suit: Suit, suitIn: (entry: Import) => Suit | undefined, report: Report) {
  const own = suit.reducers
    .filter(({ isMapped }) => isMapped)
    .map(({ name, fields, actions, at }): Share => ({
      folder: suit.folder,
      reducer: name,
      fields,
      actions: actions.filter(({ isProp }) => isProp),
      at,
    }));
  const borrowed = suit.imports.flatMap((entry) => {
    const other = suitIn(entry);
    return (other && borrow(entry, other, report)) ?? [];
  });

  const shares = [...own, ...borrowed];
  const claim = createClaims(report);
  for (const { reducer, fields, actions, at } of shares) {
    for (const { name } of fields) claim(name, [forField(reducer, name).prop], at);
    for (const { name } of actions) claim(name, [forAction(name).prop], at);
  }
  return shares;
}
