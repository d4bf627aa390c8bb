import { applyDiff, readSteps } from '../steps';

const block = (opening, code) => `\`\`\`${opening}\n${code}\`\`\`\n`;

it('reads what a chapter asks for, and skips what is only there to read', () => {
  const chapter = [
    '## Write\n',
    block('ts from="a.ts"', 'read\n'),
    block('ts from="a.ts" to="b.ts"', 'code\n'),
    block('diff to="b.ts"', '-code\n'),
    '## Run\n',
    block('sh fails', '# no heading\n'),
    block('text output', 'Failed\n'),
  ].join('\n');

  expect(readSteps(chapter)).toEqual([
    { section: 'Write', kind: 'write', file: 'b.ts', text: 'code\n' },
    { section: 'Write', kind: 'edit', file: 'b.ts', text: '-code\n' },
    { section: 'Run', kind: 'run', fails: true, text: '# no heading\n' },
    { section: 'Run', kind: 'output', text: 'Failed\n' },
  ]);
});

it('adds and replaces lines in several places', () => {
  expect(applyDiff('a\nb\nc\n', ' a\n+$&\n@@\n-c\n+d\n')).toBe('a\n$&\nb\nd\n');
});

it.each([
  ['missing', 'b\n', 'Found 0'],
  ['ambiguous', 'a\na\n', 'Found 2'],
])('refuses a place that is %s', (_, text, problem) => {
  expect(() => applyDiff(text, ' a\n+x\n')).toThrow(problem);
});
