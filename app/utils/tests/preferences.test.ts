import { readPreference, savePreference } from '../preferences';

describe('preferences', () => {
  it('keep the storage keys that earlier releases wrote', () => {
    localStorage.setItem('bedplate:theme', 'dark');
    expect(readPreference('theme')).toBe('dark');
  });

  it('do without storage that is blocked', () => {
    jest.spyOn(window, 'localStorage', 'get').mockImplementation(() => {
      throw new Error('blocked');
    });
    expect(savePreference('theme', 'dark')).toBe(false);
    expect(readPreference('theme')).toBeNull();
  });
});
