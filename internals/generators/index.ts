import { ROOT } from '../paths';
import { runCommand } from '../runCommand';
import { ask } from './ask';
import { HELP, parseCommandLine } from './commandLine';
import { Draft } from './draft';
import { generate } from './generate';
import { hasAccounts } from './resource';
import { toResourceNames } from './resource/model';

runCommand(async () => {
  const { help, dryRun, given } = parseCommandLine(process.argv.slice(2));
  if (help) return console.log(HELP);

  const { kind, name, fields } = given;
  const isComplete = kind && name && fields?.length !== 0;
  if (!isComplete && !process.stdin.isTTY) {
    const needed = kind === 'resource' ? 'a name and at least one field' : 'a kind and a name';
    throw new Error(`There is no terminal to ask in, so give ${needed}.\n\n${HELP}`);
  }
  const request = isComplete ? { ...given, kind, name } : await ask(given);

  // Without the `--`, npm keeps these flags for itself and only leaves a trace of them.
  request.plural ??= process.env.npm_config_plural;
  const isDryRun = dryRun ?? process.env.npm_config_dry_run === 'true';
  for (const { verb, file } of await generate(ROOT, [request], { dryRun: isDryRun })) {
    console.log(`${verb} ${file}`);
  }
  if (request.kind === 'resource' && hasAccounts(new Draft(ROOT))) {
    const { table } = toResourceNames(request.name, request.plural);
    console.log(
      `\nIf the database still has a table ${table} from an earlier try, ` +
        `replace it with: npm run redo-migration -- ${table}`,
    );
  }
  if (isDryRun) console.log('This was a dry run. Nothing was written.');
});
