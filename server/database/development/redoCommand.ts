// npm run redo-migration -- <feature> [--discard]
import { parseArgs } from 'node:util';
import { createApi } from '../../api';
import { createLog } from '../../log';
import { runCommand } from '../../runCommand';
import { loadSettings } from '../../settings';
import { sharedBy } from '../shared';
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
    const names = await redo(connection, tables, { mayDiscard: values.discard });
    console.log(`Undid ${names.join(', ') || 'nothing'}. ${tables.history} now matches the code.`);
  } finally {
    await api.close();
  }
});
