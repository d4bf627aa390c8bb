import { gunzipSync } from 'node:zlib';
import { withPackage } from '../toolchain';

// The files end anywhere in a record of 10,240 bytes, or at its very end.
it('ends the packed toolchain in two empty blocks, beyond the last whole record', () => {
  const project = withPackage(new Map([['package.json', Buffer.from('{}')]]));
  const [, tarball] = [...project].find(([file]) => file.endsWith('.tgz'));
  const tar = gunzipSync(tarball);

  expect(tar.subarray(tar.length - (tar.length % 10_240))).toEqual(Buffer.alloc(1024));
});
