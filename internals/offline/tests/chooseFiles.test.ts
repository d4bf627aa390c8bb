import { chooseFiles } from '../chooseFiles';

it('leaves out a large file, and the largest of many that are too much together', () => {
  const sizes = [35, 2, 1.9, 1.8, 1.7, 1.6, 1.5, 0.1];
  const { stored, leftOut } = chooseFiles(sizes.map((size) => ({ name: size, size: size * 1e6 })));

  expect(leftOut.map(({ name }) => name)).toEqual([35, 2]);
  expect(stored).toHaveLength(6);
});
