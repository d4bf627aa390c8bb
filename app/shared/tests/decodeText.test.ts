import { savedAs } from '../../../internals/testing/scratch';
import decodeText from '../decodeText';

describe('decodeText', () => {
  it.each(savedAs('a\nGrüße\n'))('reads %s', (_, bytes) => {
    expect(decodeText(bytes)).toBe('a\nGrüße\n');
  });

  it('names the line that is in a legacy code page, and does not guess', () => {
    expect(() => decodeText(Buffer.from('a\nGrüße', 'latin1'))).toThrow(
      'Line 2 is not valid UTF-8',
    );
  });
});
