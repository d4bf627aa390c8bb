import { once } from 'node:events';
import { connect, createServer } from 'node:net';

const relays = [];
afterAll(() => relays.forEach((relay) => relay.close()));

/** A network between the app and PostgreSQL. `silence` makes the open connections lose every byte. */
export async function startRelay(databaseUrl) {
  const url = new URL(databaseUrl);
  const target = { host: url.hostname, port: Number(url.port || 5432) };
  const pairs = [];
  const relay = createServer((app) => {
    const database = connect(target).on('error', () => {});
    app.on('error', () => {}).on('close', () => database.destroy());
    app.pipe(database).pipe(app);
    pairs.push(app, database);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  relays.push(relay);

  url.host = `127.0.0.1:${relay.address().port}`;
  return { url: url.href, silence: () => pairs.forEach((socket) => socket.unpipe().resume()) };
}
