#!/usr/bin/env node
// Node 20 cannot run TypeScript, so this much is JavaScript.
const { execFileSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const path = require('node:path');

// npx installs the dependencies of a tarball or a git URL, but not those of a checkout.
if (existsSync(path.join(__dirname, '../package-lock.json'))) {
  execFileSync(process.execPath, [path.join(__dirname, '../.bedplate/install.mjs')], {
    stdio: 'inherit',
  });
}

require('../internals/register.cjs');
require('./index.ts');
