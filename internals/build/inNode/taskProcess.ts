// The other end of runTask.ts.
import { createRequire } from 'node:module';
import type { Outcome } from './runTask';

const [file = ''] = process.argv.slice(2);
const task = createRequire(__filename)(file) as { default: (input: unknown) => Promise<unknown> };

const finish = (outcome: Outcome) => void process.send?.(outcome, () => process.exit());

process.once('message', ({ input }: { input: unknown }) => {
  task.default(input).then(
    (result) => finish({ result }),
    (error: unknown) => finish({ error: error instanceof Error ? error.message : String(error) }),
  );
});
