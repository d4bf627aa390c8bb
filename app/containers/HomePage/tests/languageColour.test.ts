import languageColour from '../languageColour';

describe('languageColour', () => {
  it('gives common, rare and odd names a colour each', () => {
    const names = 'C C# C++ CSS Go HTML JavaScript TypeScript Zig Nim Nix F# F* 文言 constructor';
    const colours = names.split(' ').map((name) => languageColour(name)['--language']);

    expect(new Set(colours).size).toBe(colours.length);
    for (const colour of colours)
      expect(colour).toMatch(/^light-dark\((oklch\([\d. ]+\),? ?){2}\)$/);
  });
});
