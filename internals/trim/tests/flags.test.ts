import { leftOutOfBlank } from '../flags';

describe('choosing parts', () => {
  it.each([
    [{}, 'example accounts sign-in extras'],
    [{ extras: true }, 'example accounts sign-in'],
    [{ with: ['sign-in'] }, 'example accounts extras'],
    [{ with: ['accounts, extras'], without: ['suit', 'enzyme'] }, 'example suit enzyme'],
  ])('%j leaves out %s', (flags, names) => {
    expect(leftOutOfBlank(flags).join(' ')).toBe(names);
  });

  it.each([
    [{ with: ['acounts'] }, /--with takes accounts, .*; not "acounts"/],
    [{ without: ['example'] }, /--without takes offline, prerender, enzyme, suit; not "example"/],
    [{ with: ['suit'], without: ['suit'] }, /either --with suit or --without suit/],
  ])('refuses %j', (flags, message) => {
    expect(() => leftOutOfBlank(flags)).toThrow(message);
  });
});
