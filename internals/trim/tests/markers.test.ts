import { removeMarked } from '../markers';

// With a part of its own, so that no removal ever touches this file.
const remove = (...lines) => removeMarked('a.ts', lines.join('\n'), ['sample']).split('\n');

describe('removeMarked', () => {
  it('removes a marked line, in any comment style, and no other', () => {
    const lines = ['a // @sample', 'b # @sample', 'c {/* @sample */}', 'd <!-- @sample -->'];
    expect(remove(...lines, 'e // @other', 'me@sample')).toEqual(['e // @other', 'me@sample']);
  });

  it('removes a block, with what is nested in it, and the blank line that it leaves', () => {
    const block = ['// @sample-start', '// @other-start', '// @other-end', '// @sample-end'];
    expect(remove('a', '', ...block, '', 'b')).toEqual(['a', '', 'b']);
    expect(remove('{', 'a', '', ...block, '}')).toEqual(['{', 'a', '}']);
  });

  it('reads a name with a hyphen in it', () => {
    const text = 'a // @my-part\n// @my-part-start\nb\n// @my-part-end\nc // @my\n';
    expect(removeMarked('a', text, ['my-part'])).toBe('c // @my\n');
  });

  it('keeps CRLF', () => {
    expect(removeMarked('a', 'a\r\nb // @sample\r\nc\r\n', ['sample'])).toBe('a\r\nc\r\n');
  });

  it.each([
    ['// @sample-start', 'a.ts:2: this marker has no end.'],
    ['// @sample-end', 'a.ts:2: this marker has no start.'],
  ])('refuses a lone %s', (marker, message) => {
    expect(() => remove('a', marker, 'b')).toThrow(message);
  });
});
