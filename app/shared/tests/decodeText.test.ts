import { savedAs } from 'testing/scratch';
import inToolchain from '../../../internals/decodeText';
import inApp from '../decodeText';

describe.each([
  ['app', inApp],
  ['toolchain', inToolchain],
])('the %s’s decodeText', (_name, decodeText) => {
  it.each(savedAs('a\nGrüße\n'))('reads %s', (_, bytes) => {
    expect(decodeText(bytes)).toBe('a\nGrüße\n');
  });

  it('names the line that is in a legacy code page, and does not guess', () => {
    expect(() => decodeText(Buffer.from('a\nGrüße', 'latin1'))).toThrow(
      'Line 2 is not valid UTF-8',
    );
  });
});
