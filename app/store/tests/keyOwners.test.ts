import { countHotUpdate, createKeyOwners } from '../keyOwners';

const [first, edited, other] = [() => 1, () => 2, () => 3];

describe('after a hot update', () => {
  it('a key takes one new owner, and refuses a further one', () => {
    const claim = createKeyOwners('saga');
    claim('key', first);
    countHotUpdate('apply');

    expect(claim('key', edited)).toBe(true);
    expect(() => claim('key', other)).toThrow('Two different sagas use the key "key"');
  });

  it('the edited owner may follow an old one that mounted late', () => {
    const claim = createKeyOwners('saga');
    countHotUpdate('apply');
    claim('key', first);

    expect(claim('key', edited)).toBe(true);
  });
});
