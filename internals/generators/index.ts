import { runCommand } from '../../server/runCommand';
import { ROOT } from '../paths';
import { ask } from './ask';
import { HELP, parseCommandLine } from './commandLine';
import { generate } from './generate';

runCommand(async () => {
  const { help, dryRun, given } = parseCommandLine(process.argv.slice(2));
  if (help) return console.log(HELP);

  const { kind, name } = given;
  if (!(kind && name) && !process.stdin.isTTY) {
    throw new Error(`There is no terminal to ask in, so give a kind and a name.\n\n${HELP}`);
  }
  const request = kind && name ? { ...given, kind, name } : await ask(given);

  // Without the `--`, npm keeps this flag for itself and only leaves a trace of it.
  const isDryRun = dryRun ?? process.env.npm_config_dry_run === 'true';
  for (const { verb, file } of await generate(ROOT, [request], { dryRun: isDryRun })) {
    console.log(`${verb} ${file}`);
  }
  if (isDryRun) console.log('This was a dry run. Nothing was written.');
});
