// Runs on every install, also without the development dependencies, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// Only in a repository of its own, and never over hooks that someone has set up.
if (existsSync('.git') && spawnSync('git', ['config', 'core.hooksPath']).status === 1) {
  spawnSync('git', ['config', 'core.hooksPath', '.githooks']);
}
