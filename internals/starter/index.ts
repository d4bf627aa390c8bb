import path from 'node:path';
import { parseArgs } from 'node:util';
import { runCommand } from '../../server/runCommand';
import { leftOutOfBlank, PART_FLAGS, readPartFlags } from '../trim/flags';
import { create } from './create';
import { upgrade } from './upgrade';

const HELP = `bedplate create <folder>   Make a new project
  --with accounts          Keep sign-up, sign-in and the database
  --extras                 Keep the theme switch and error reports
  --example                Keep the examples, and both of the above
  --without <part>         Leave out offline, prerender, enzyme or suit; may be repeated
  --no-install             Do not install the dependencies

bedplate upgrade           In a created project: merge this version of Bedplate into it
  --with <part>            Add a part that was left out
  --no-install             Do not install the dependencies afterwards`;

function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...PART_FLAGS,
      example: { type: 'boolean' },
      'no-install': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command, folder, ...extra] = positionals;
  const install = !values['no-install'];
  const { wanted, unwanted } = readPartFlags(values);

  if (values.help) {
    console.log(HELP);
  } else if (command === 'create' && folder && extra.length === 0) {
    create(path.resolve(folder), values.example ? unwanted : leftOutOfBlank(values), install);
  } else if (command === 'upgrade' && !folder && !values.example && !values.without) {
    upgrade(process.cwd(), wanted, install);
  } else {
    throw new Error(HELP);
  }
}

runCommand(() => Promise.resolve().then(main));
