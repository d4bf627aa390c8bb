import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from '../../internals/paths';
import { readAt } from '../history';
import { mergeBoardRoutes } from '../upgrade/firstRelease/boardRoutes';
import { readOwnRoutes } from '../upgrade/firstRelease/routes';
import mergeJson from '../upgrade/mergeJson';
import mergeList from '../upgrade/mergeList';
import { FIRST_RELEASE } from './releases';

const released = (file) => readAt(ROOT, FIRST_RELEASE, file).toString();
const lines = (text) => `${text.replaceAll(' ', '\n')}\n`;

describe('merging a list', () => {
  it.each([
    ['both add at the end', 'a mine', 'a', 'a new', 'a new mine'],
    ['the line before the user’s goes', 'a b mine', 'a b', 'a', 'a mine'],
    ['the line after the user’s changes', 'a mine b', 'a b', 'a B', 'a mine B'],
    ['the lines around the user’s go', 'z a mine b', 'z a b', 'z', 'z mine'],
    ['the user deleted the line before a new one', 'a', 'a b', 'a b new', 'a new'],
  ])('keeps both sides when %s', (_, ours, base, theirs, merged) => {
    expect(mergeList([ours, base, theirs].map(lines))).toBe(lines(merged));
  });

  it('keeps an import that the user added among some that Bedplate has replaced', () => {
    const imports = (names) => lines(names).replace(/.+/g, "import $& from './$&';");
    expect(mergeList(['a mine b', 'a b', 'c'].map(imports))).toBe(imports('mine c'));
  });

  it('leaves any other line among replaced ones to the user', () => {
    expect(mergeList(['a mine b', 'a b', 'c'].map(lines))).toBeUndefined();
  });

  it('leaves two changes to one line to the user', () => {
    expect(mergeList(['a bb', 'a b', 'a B'].map(lines))).toBeUndefined();
  });
});

describe('merging JSON', () => {
  it('takes each side’s changes, and asks where they clash', () => {
    const base = { list: { kept: 1, dropped: 1, raised: 1, both: 1 } };
    const ours = { list: { ...base.list, both: 2, mine: 1 } };
    const theirs = { list: { kept: 1, raised: 2, both: 3 } };

    expect(mergeJson([ours, base, theirs], (...sides) => sides)).toEqual({
      list: { kept: 1, raised: 2, both: [2, 3, ['list', 'both']], mine: 1 },
    });
  });
});

describe('the first release’s table of routes', () => {
  const base = released('app/routes.ts');
  const read = (ours) => readOwnRoutes(ours, base, () => true);

  it('gives a page that stood ahead of a pattern that place again', () => {
    const ours = base
      .replace('import HomePage', "import Edit from 'containers/Edit/Loadable';\n$&")
      .replace(
        "  { path: '/topics/:topic'",
        "  { path: '/topics/:id/edit', component: Edit, colours: schemes.paper },\n$&",
      );

    expect(read(ours).features).toEqual([
      {
        folder: 'Edit',
        goesFirst: true,
        code: expect.stringContaining("import Edit from './Loadable';"),
      },
    ]);
  });

  it.each([
    ['a function was edited', 'route.exact ?? true', 'false'],
    ['a page lost its route', /.*'\/login'.*\n/, ''],
    ['an example’s route was edited', "'/login'", "'/enter'"],
  ])('stays a conflict when %s', (_, from, to) => {
    expect(read(base.replace(from, to))).toBeUndefined();
  });
});

describe('routes that were added to the first release’s board', () => {
  const file = 'server/board/index.ts';

  it.each([', orderRoutes(query))', ')\n    .use(orderRoutes(query))'])('stay, as %j', (added) => {
    const ours = released(file)
      .replace('import { sessionRoutes', "import { orderRoutes } from './orderRoutes';\n$&")
      .replace('linkRoutes(query))', `linkRoutes(query)${added}`);
    const today = readFileSync(path.join(ROOT, file), 'utf8');

    expect(mergeBoardRoutes([ours, released(file), today])).toBe(
      today
        .replace("'./linkRoutes';\n", "$&import { orderRoutes } from './orderRoutes';\n")
        .replace('linkRoutes(query))', `linkRoutes(query)${added}`),
    );
  });
});
