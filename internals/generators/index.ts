import { ROOT } from '../paths';
import { runCommand } from '../runCommand';
import { ask, askForDefault } from './ask';
import { HELP, parseCommandLine } from './commandLine';
import { MissingDefault } from './field/initialValue';
import { generate } from './generate';
import type { Request } from './request';
import { POLICIES, toAccess } from './resource/access';

runCommand(async () => {
  const { help, dryRun, given } = parseCommandLine(process.argv.slice(2));
  if (help) return console.log(HELP);

  const { kind, name, fields, openapi } = given;
  if (process.env.npm_config_openapi) {
    throw new Error('npm has kept --openapi for itself. Write `--` after `npm run generate`.');
  }
  if (openapi !== undefined && !name) throw new Error('Name the resource before --openapi.');
  const isComplete = kind && name && (openapi !== undefined || fields?.length !== 0);
  if (!isComplete && !process.stdin.isTTY) {
    const needed = fields ? 'a resource’s name and at least one field' : 'a kind and a name';
    throw new Error(`There is no terminal to ask in, so give ${needed}.\n\n${HELP}`);
  }
  const request: Request = isComplete ? { ...given, kind, name } : await ask(given);

  // Without the `--`, npm keeps these flags for itself and only leaves a trace of them. Not
  // --access: npm has a setting of that name, which would make private rows public.
  request.plural ??= process.env.npm_config_plural;
  request.default ??= process.env.npm_config_default;
  const isDryRun = dryRun ?? process.env.npm_config_dry_run === 'true';

  const notes: string[] = [];
  const run = () =>
    generate(ROOT, [request], { dryRun: isDryRun, onNote: (note) => void notes.push(note) });
  const changes = await run().catch(async (error: unknown) => {
    if (!(error instanceof MissingDefault && process.stdin.isTTY)) throw error;
    request.default = await askForDefault(error.field);
    return run();
  });
  for (const { verb, file } of changes) console.log(`${verb} ${file}`);
  const policy = changes.find(({ file }) => file.endsWith('/policy.ts'));
  if (policy) console.log(`\n${policy.file}: ${POLICIES[toAccess(request.access)].says}.`);
  for (const note of notes) console.log(`\n${note}`);
  if (isDryRun) console.log('This was a dry run. Nothing was written.');
});
