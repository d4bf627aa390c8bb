// What `testing/network` means in this project: the toolchain's, with a stand-in for GitHub.
import { mockOrigin } from '@bedplate/toolchain/testing/network';
import { answer } from './github/answer';

export * from '@bedplate/toolchain/testing/network';
export { createRepo } from './github/answer';

export const GITHUB = 'https://github.test';

mockOrigin(GITHUB, answer);
