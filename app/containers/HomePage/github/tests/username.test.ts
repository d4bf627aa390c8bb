import { cleanUsername, isPossibleUsername } from '../username';

describe('cleanUsername', () => {
  it.each([
    ' octocat ',
    '@octocat',
    '@ octocat',
    '\u200Boctocat\u00A0',
    'github.com/octocat',
    'https://www.github.com/octocat/?tab=repositories',
    'https://github.com/octocat/hello-world/issues',
    'https://github.com/orgs/octocat/repositories',
    'https://github.test/octocat',
  ])('finds the name in %j', (typed) => {
    expect(cleanUsername(typed)).toBe('octocat');
  });

  it.each(['https://gitlab.com/octocat', 'https://github.com/', '@', '@@octocat'])(
    'finds no name in %j',
    (typed) => {
      expect(cleanUsername(typed)).toBe(typed);
    },
  );
});

describe('isPossibleUsername', () => {
  it.each(['a', '-old-', 'a--b', 'managed_corp', 'helper[bot]', 'x'.repeat(39)])(
    'accepts %s',
    (name) => {
      expect(isPossibleUsername(name)).toBe(true);
    },
  );

  it.each(['', '..', 'a/b', 'a b', 'a?b', 'müller', 'x'.repeat(40)])('refuses %j', (name) => {
    expect(isPossibleUsername(name)).toBe(false);
  });
});
