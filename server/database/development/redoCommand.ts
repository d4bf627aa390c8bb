// npm run redo-migration -- <feature> [--discard]
import { parseArgs } from 'node:util';
import { createApi } from '../../api';
import { createLog } from '../../log';
import { runCommand } from '../../runCommand';
import { loadSettings } from '../../settings';
import { RETRY_MS, sharedBy } from '../shared';
import { featureOf } from './changes';
import { redo } from './redo';

runCommand(async () => {
  const options = { discard: { type: 'boolean' } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (process.env.NODE_ENV === 'production') {
    throw new Error('This is for development. In production, add a new migration.');
  }

  // Only the features know their tables.
  const context = { settings: loadSettings(), log: createLog('silent') };
  const api = await createApi(context);
  try {
    const { connection, migrations } = sharedBy(context);
    const all = [...migrations.keys()];
    const tables = all.find((each) => [featureOf(each), each.history].includes(positionals.join()));
    if (!tables) {
      const names = all.map(featureOf).sort().join(', ');
      throw new Error(`Name one of ${names}, as in: npm run redo-migration -- <name>`);
    }
    // Without the `--`, npm keeps the flag and only leaves a trace of it.
    const mayDiscard = values.discard ?? process.env.npm_config_discard === 'true';
    const names = await redo(connection, tables, { mayDiscard });
    console.log(`Undid ${names.join(', ') || 'nothing'}. ${tables.history} now matches the code.`);
    console.log(
      `A server that says a migration has failed recovers within ${RETRY_MS / 1000} seconds.`,
    );
  } finally {
    await api.close();
  }
});
