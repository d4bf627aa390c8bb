#!/usr/bin/env node
// Node 20 cannot run TypeScript, so this much is JavaScript.
if (process.versions.pnp) {
  console.error(
    "Bedplate needs a node_modules folder, which Yarn's Plug'n'Play does without. Run:\nyarn config set nodeLinker node-modules && yarn install",
  );
  process.exit(1);
}
process.chdir(require('./projectRoot.cjs'));
require('./register.cjs');
require('./commands.ts');
