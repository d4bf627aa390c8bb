import path from 'node:path';
import { parseArgs } from 'node:util';
import { runCommand } from '../internals/runCommand';
import { leftOutOfBlank, PART_FLAGS, readPartFlags } from '../internals/trim/flags';
import { create } from './create';
import { migrate } from './migrate';
import { upgrade } from './upgrade';

const HELP = `bedplate create <folder>   Make a new project; inside a repository, it joins that one
  --with sign-in           Keep the sign-in page and the guard, for a back end of your own
  --with accounts          Keep those, sign-up and the database
  --extras                 Keep the theme switch and error reports
  --example                Keep the examples, and all of the above
  --without <part>         Leave out offline, prerender, enzyme or suit; may be repeated
  --no-install             Do not install the dependencies

bedplate upgrade           In a created or migrated project: merge this version of Bedplate into it
  --with <part>            Add a part that was left out, such as sign-in or accounts
  --uneject                Take the toolchain as a package again, and drop your edits to it
  --no-install             Do not install the dependencies afterwards

bedplate migrate           In a react-boilerplate app: move it to Bedplate, on a new branch
  --dry-run                Print the report, and change nothing
  --yes                    Do not ask first
  --no-install             Do not install the dependencies, build, or update the snapshots`;

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...PART_FLAGS,
      example: { type: 'boolean' },
      'no-install': { type: 'boolean' },
      uneject: { type: 'boolean' },
      'dry-run': { type: 'boolean' },
      yes: { type: 'boolean', short: 'y' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command, folder, ...extra] = positionals;
  const install = !values['no-install'];
  const { wanted, unwanted } = readPartFlags(values);
  const choosesParts = values.example ?? values.extras ?? values.with ?? values.without;
  // Without a `--`, npm keeps this flag for itself and only leaves a trace of it.
  const dryRun = values['dry-run'] ?? process.env.npm_config_dry_run === 'true';

  if (values.help) {
    console.log(HELP);
  } else if (values.uneject && command !== 'upgrade') {
    throw new Error(HELP);
  } else if (command === 'migrate' && !folder && !choosesParts) {
    await migrate(process.cwd(), { dryRun, yes: values.yes ?? false, install });
  } else if (dryRun) {
    throw new Error(HELP);
  } else if (command === 'create' && folder && extra.length === 0) {
    create(path.resolve(folder), values.example ? unwanted : leftOutOfBlank(values), install);
  } else if (command === 'upgrade' && !folder && !values.example && !values.without) {
    upgrade(process.cwd(), { wanted, install, uneject: values.uneject ?? false });
  } else {
    throw new Error(HELP);
  }
}

runCommand(main);
