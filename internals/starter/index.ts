import path from 'node:path';
import { parseArgs } from 'node:util';
import { runCommand } from '../scripts/runCommand';
import { parseWithout } from '../trim/parts';
import { create } from './create';
import { upgrade } from './upgrade';

const HELP = `bedplate create <folder>   Make a new project
  --example                Keep the examples
  --without <part>         Leave out offline, prerender or enzyme; may be repeated
  --no-install             Do not install the dependencies

bedplate upgrade           In a created project: merge this version of Bedplate into it
  --no-install             Do not install the dependencies afterwards`;

function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      example: { type: 'boolean' },
      without: { type: 'string', multiple: true },
      'no-install': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command, folder, ...extra] = positionals;
  const install = !values['no-install'];

  if (values.help) {
    console.log(HELP);
  } else if (command === 'create' && folder && extra.length === 0) {
    const without = parseWithout(values.without);
    create(path.resolve(folder), values.example ? without : ['example', ...without], install);
  } else if (command === 'upgrade' && !folder && !values.example && !values.without) {
    upgrade(process.cwd(), install);
  } else {
    throw new Error(HELP);
  }
}

runCommand(() => Promise.resolve().then(main));
