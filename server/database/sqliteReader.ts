import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';

// As text, because a thread does not inherit the loader for TypeScript.
const PROGRAM = `
  const { parentPort, workerData: { library, file } } = require('node:worker_threads');
  let database;
  parentPort.on('message', ({ sql, values, port }) => {
    try {
      database ??= new (require(library))(file);
      port.postMessage(database.prepare(sql).all(values));
    } catch {
      port.postMessage(null);
    }
  });`;

/** A second connection, in a thread of its own, which starts when it is first needed. */
export function createReader(file: string) {
  let worker: Worker | undefined;

  /** Null if it fails. The main connection then tries, and finds the cause. */
  async function read(sql: string, values: unknown[]) {
    const workerData = { library: require.resolve('libsql'), file };
    worker ??= new Worker(PROGRAM, { eval: true, execArgv: [], workerData });
    worker.unref();
    const { port1, port2 } = new MessageChannel();
    worker.postMessage({ sql, values, port: port2 }, [port2]);
    const [rows] = (await once(port1, 'message')) as [unknown[] | null];
    port1.close();
    return rows;
  }

  return { read, close: () => worker?.terminate() };
}

export type Reader = ReturnType<typeof createReader>;
