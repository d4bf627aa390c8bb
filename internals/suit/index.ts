import { readArguments } from '../generators/readArguments';
import { ROOT } from '../paths';
import { runCommand } from '../runCommand';
import { ajax, check, remove, up, type Outcome } from './commands';
import { fromRoot, readConfig } from './read/config';
import { jsonSchema } from './schema';
import { watch } from './watch';
import { Workspace } from './workspace';

const HELP = `Usage: npm run suit -- <command>

  up                     write the code for each suit.json, and watch (the default)
    --once               exit instead of watching
    --force              also rewrite the files that are up to date
    --one <folder>       only the containers in this folder
  check                  fail if generated code is out of date
  ajax <folder> <name>   add the reducer and saga for a request
  rm <folder>            take the generated code out again (or: remove)
  schema                 print the JSON Schema of suit.json

The format is described in the manual's suit.md.`;

const OPTIONS = {
  once: { type: 'boolean' },
  force: { type: 'boolean' },
  one: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

function print({ changes, notes, mistakes }: Outcome) {
  for (const { verb, file } of changes) console.log(`${verb} ${file}`);
  for (const note of notes) console.log(note);
  if (mistakes.length > 0) console.error([...mistakes, 'Nothing was written.'].join('\n'));
  else if (changes.length === 0) console.log('The generated code is up to date.');
}

function finish(outcome: Outcome) {
  print(outcome);
  if (outcome.mistakes.length > 0) process.exitCode = 1;
}

runCommand(async () => {
  const { values, positionals } = readArguments('suit', {
    options: OPTIONS,
    allowPositionals: true,
  });
  const [command = 'up', folder, ...words] = positionals;
  if (values.help) return console.log(HELP);
  if (command === 'schema') return console.log(JSON.stringify(jsonSchema(), null, 2));

  const config = readConfig(ROOT);
  if (command === 'ajax' && folder && words.length > 0) {
    return finish(await ajax(config, fromRoot(ROOT, folder), words.join(' ')));
  }
  if (['rm', 'remove'].includes(command) && folder && words.length === 0) {
    return finish(remove(config, fromRoot(ROOT, folder)));
  }
  if (!['up', 'check'].includes(command) || folder) {
    throw new Error(`"${positionals.join(' ')}" is not a whole command.\n\n${HELP}`);
  }

  const workspace = new Workspace(config);
  const within = values.one && fromRoot(ROOT, values.one);
  const folders = workspace.containers(within);
  if (within && folders.length === 0) {
    throw new Error(`${within} has no suit.json, or is not in ${config.include.join(' or ')}.`);
  }
  if (command === 'check') return finish(await check(workspace, folders));
  if (values.once) return finish(await up(workspace, folders, values));

  await watch(workspace, { within, force: values.force, onOutcome: print });
  console.log(`Watching ${within ?? config.include.join(', ')}. Ctrl+C stops.`);
});
