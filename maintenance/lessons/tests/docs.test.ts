import { ROOT } from '../../../internals/paths';
import checkPage from '../check';
import { listPages } from '../markdown';

it.each(listPages(ROOT))('%s matches the project', (page) => {
  expect(checkPage(ROOT, page)).toEqual([]);
});
