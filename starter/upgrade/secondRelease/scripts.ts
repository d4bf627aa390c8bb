import type { Manifest } from '../../../internals/trim/manifest';

const NODE = String.raw`(?:node(?: --(?:import|require) \S+)?|tsx) (?:\./)?`;

/** What a script ran while the toolchain was a folder, and what it runs now. */
const COMMANDS = Object.entries({
  'internals/development/index.ts': 'bedplate dev',
  'server/index.ts --dev': 'bedplate dev',
  'internals/scripts/build.ts': 'bedplate build',
  'internals/scripts/analyze.ts': 'bedplate analyze',
  'internals/scripts/check.mjs': 'bedplate test',
  'internals/scripts/extractIntl.ts': 'bedplate extract-intl',
  'internals/generators/index.ts': 'bedplate generate',
  'internals/suit/index.ts': 'bedplate suit',
  'internals/trim/clean.ts': 'bedplate clean',
  'internals/scripts/install.mjs': 'node .bedplate/install.mjs',
  'internals/scripts/enableHooks.mjs': 'node .bedplate/enableHooks.mjs',
});

function update(script: string) {
  // What `migrate` added is no edit of the user's: `bedplate lint` knows of that list by itself.
  const plain = script.replace(/(?<=stylelint )--ignore-path \.prettierignore /, '');
  return COMMANDS.reduce(
    (text, [old, now]) => text.replace(new RegExp(NODE + old, 'g'), now),
    plain,
  );
}

/** The manifest with today's commands, so that what a user added to a script outlasts the change. */
export const withCommands = (manifest: Manifest): Manifest => ({
  ...manifest,
  scripts: Object.fromEntries(
    Object.entries(manifest.scripts).map(([name, script]) => [name, update(script)]),
  ),
});
