import { versionLoaded } from '../actions';
import { VERSION_LOADED } from '../constants';

it('versionLoaded carries the version', () => {
  expect(versionLoaded('1.2.3')).toEqual({ type: VERSION_LOADED, version: '1.2.3' });
});
