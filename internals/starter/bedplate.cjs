#!/usr/bin/env node
// Node 20 cannot run TypeScript, so this much is JavaScript.
require('tsx/cjs');
require('./index.ts');
