// `bedplate <command>`. Each command is a script that reads its own arguments.
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { version } from './package.json';
import { runCommand } from './runCommand';

const COMMANDS = new Map<string, [script: string, does: string]>([
  ['dev', ['development/index.ts', 'Serve the app, with hot updates. Takes --port and --host']],
  ['build', ['scripts/build.ts', 'Write the static site into build/']],
  ['analyze', ['scripts/analyze.ts', 'List what is in each chunk']],
  ['test', ['scripts/check.mjs', 'Run npm scripts and Jest side by side: test lint -- --coverage']],
  ['lint', ['scripts/lint.ts', 'Check with ESLint, stylelint and Prettier']],
  ['format', ['scripts/format.ts', 'Fix what those three can']],
  ['generate', ['generators/index.ts', 'Add a component, container, page, resource or language']],
  ['extract-intl', ['scripts/extractIntl.ts', 'Update the translation files']],
  ['suit', ['suit/index.ts', 'Write Redux code from a suit.json']],
  ['clean', ['trim/clean.ts', 'Remove the examples']],
  ['eject', ['scripts/eject.ts', "Put the toolchain's source into internals/. Takes --no-install"]],
]);

/** These explain their own arguments, or pass them on to Jest. */
const HAS_OWN_HELP = ['generate', 'suit', 'test'];
const FROM_OUTSIDE = ['create', 'upgrade', 'migrate'];

const HELP = `${[...COMMANDS].map(([name, [, does]]) => `bedplate ${name.padEnd(13)} ${does}`).join('\n')}

${FROM_OUTSIDE.join(', ')} come from the Bedplate that you want, as a checkout, a tarball or a git URL:
npx --package=<bedplate> bedplate --help`;

runCommand(async () => {
  const [name = ''] = process.argv.splice(2, 1);
  const args = process.argv.slice(2);
  const [script] = COMMANDS.get(name) ?? [];
  const wantsHelp = [name, ...args].some((word) => ['--help', '-h'].includes(word));

  if (name === '--version') {
    console.log(version);
  } else if (FROM_OUTSIDE.includes(name)) {
    throw new Error(
      `This is the project's toolchain. Run ${name} from the Bedplate that you want, which is a checkout, a tarball or a git URL:\nnpx --package=<bedplate> bedplate ${[name, ...args].join(' ')}`,
    );
  } else if (wantsHelp && !HAS_OWN_HELP.includes(name)) {
    console.log(HELP);
  } else if (!script) {
    throw new Error(name ? `There is no command "${name}".\n\n${HELP}` : HELP);
  } else if (script.endsWith('.mjs')) {
    await import(pathToFileURL(path.join(__dirname, script)).href);
  } else {
    createRequire(__filename)(`./${script}`);
  }
});
