// `bedplate <command>`. Each command is a script that reads its own arguments.
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCommand } from './runCommand';

const COMMANDS = new Map<string, [script: string, does: string]>([
  ['dev', ['development/index.ts', 'Serve the app, with hot updates']],
  ['build', ['scripts/build.ts', 'Write the static site into build/']],
  ['analyze', ['scripts/analyze.ts', 'List what is in each chunk']],
  ['test', ['scripts/check.mjs', 'Run npm scripts and Jest side by side: test lint -- --coverage']],
  ['lint', ['scripts/lint.ts', 'Check with ESLint, stylelint and Prettier']],
  ['format', ['scripts/format.ts', 'Fix what those three can']],
  ['generate', ['generators/index.ts', 'Add a component, container, page, resource or language']],
  ['extract-intl', ['scripts/extractIntl.ts', 'Update the translation files']],
  ['suit', ['suit/index.ts', 'Write Redux code from a suit.json']],
  ['clean', ['trim/clean.ts', 'Remove the examples']],
  ['eject', ['scripts/eject.ts', "Put the toolchain's source into internals/"]],
]);

const HELP = [...COMMANDS].map(([name, [, does]]) => `bedplate ${name.padEnd(13)} ${does}`);

function explain(name: string) {
  if (!['create', 'upgrade', 'migrate'].includes(name)) {
    return [...(name ? [`There is no command "${name}".\n`] : []), ...HELP].join('\n');
  }
  return `This is the project's toolchain. Run ${name} from the Bedplate that you want, which is a checkout, a tarball or a git URL:\nnpx --package=<bedplate> bedplate ${name}`;
}

const [name = ''] = process.argv.splice(2, 1);
const [script] = COMMANDS.get(name) ?? [];

if (script?.endsWith('.mjs')) {
  void import(pathToFileURL(path.join(__dirname, script)).href);
} else if (script) {
  // A mistake in one of the project's entries shows as the script loads.
  runCommand(() => void createRequire(__filename)(`./${script}`));
} else if (['--help', '-h'].includes(name)) {
  console.log(explain(''));
} else {
  console.error(explain(name));
  process.exitCode = 1;
}
