import path from 'node:path';
import { savedAs, scratchFolder } from '../../../internals/testing/scratch';
import checkPage from '../check';
import { refreshExcerpts } from '../excerpts';
import { listPages } from '../markdown';

const SOURCE = `import b from 'b';

/** Costs $1. */
export const price = 1;

describe('a group', () => {
  it('adds up', () => {
    expect(price).toBe(1);
  });
});
`;

const PAGE = 'docs/lessons/page.md';
const projectWith = (text) =>
  scratchFolder({
    'package.json': '{ "scripts": { "test:e2e": "", "start": "" } }',
    'app/a.ts': SOURCE,
    'README.md': '# Read me\n\n## The `build` step, again\n',
    [PAGE]: text,
  });
const block = (opening, code = '') => `\`\`\`${opening}\n${code}\`\`\`\n`;

const SOUND = `# Title

\`app/a.ts\`, \`app/\`, \`app/<Name>/b.ts\`, \`app/*.css\`, \`build/index.html\`, \`app/Cart/index.tsx\`.
[Up](../../README.md#the-build-step-again), [here](#title), [out](https://example.com/none).
Run \`npm start\` or npm run -s test:e2e. \`[not](a-link)\`

<!-- example paths: app/Cart -->

${block('ts from="app/a.ts"', SOURCE)}`;

describe('checkPage', () => {
  it.each(savedAs(SOUND))('accepts a sound page, saved as %s', (_, bytes) => {
    expect(checkPage(projectWith(bytes), PAGE)).toEqual([]);
  });

  it.each([
    [block('ts from="app/a.ts" only="price"', 'const price = 2;\n'), 'out of date'],
    [block('ts from="app/a.ts" only="cost"'), 'has no "cost"'],
    [block('ts from="app/gone.ts"'), 'gone.ts'],
    [block('tsx', '<Untested />\n'), 'needs from='],
    [`Edit it:\n\n${block('diff to="app/a.ts"')}`, 'Name app/a.ts'],
    ['`app/A.ts`', 'There is no app/A.ts'],
    ['`app/Cartoon` <!-- example paths: app/Cart -->', 'There is no app/Cartoon'],
    ['[`app/a.ts`](gone.md)', 'leads nowhere'],
    ['[a](../../README.md#gone)', 'names no heading'],
    [block('sh', 'npm run test:gone -- --flag\n'), 'no script "test:gone"'],
    ['`npm test`', 'no script "test"'],
  ])('refuses %j', (text, problem) => {
    expect(checkPage(projectWith(text), PAGE)).toEqual([expect.stringContaining(problem)]);
  });
});

it('refreshes a declaration with its comment, and a test without its indent', () => {
  const opening = 'ts from="app/a.ts" only="price; adds up"';
  const code = `/** Costs $1. */
export const price = 1;

it('adds up', () => {
  expect(price).toBe(1);
});
`;
  expect(refreshExcerpts(projectWith(''), block(opening, 'old\n'))).toBe(block(opening, code));
});

it('lists the README and the pages in every folder of docs', () => {
  expect(listPages(projectWith(''))).toEqual(['README.md', path.normalize(PAGE)]);
});
