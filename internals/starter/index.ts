import path from 'node:path';
import { parseArgs } from 'node:util';
import { runCommand } from '../../server/runCommand';
import { parseWithout } from '../trim/parts';
import { create } from './create';
import { upgrade } from './upgrade';

const HELP = `bedplate create <folder>   Make a new project
  --example                Keep the examples, and the extras
  --extras                 Keep the theme switch, stored state, error reports and time travel
  --without <part>         Leave out offline, prerender or enzyme; may be repeated
  --no-install             Do not install the dependencies

bedplate upgrade           In a created project: merge this version of Bedplate into it
  --no-install             Do not install the dependencies afterwards`;

function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      example: { type: 'boolean' },
      extras: { type: 'boolean' },
      without: { type: 'string', multiple: true },
      'no-install': { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  const [command, folder, ...extra] = positionals;
  const install = !values['no-install'];
  const choosesParts = values.example || values.extras || values.without;

  if (values.help) {
    console.log(HELP);
  } else if (command === 'create' && folder && extra.length === 0) {
    const without = parseWithout(values.without);
    if (!values.example) without.push('example');
    if (!values.example && !values.extras) without.push('extras');
    create(path.resolve(folder), without, install);
  } else if (command === 'upgrade' && !folder && !choosesParts) {
    upgrade(process.cwd(), install);
  } else {
    throw new Error(HELP);
  }
}

runCommand(() => Promise.resolve().then(main));
