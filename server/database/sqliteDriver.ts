import {
  SqliteDriver,
  type CompiledQuery,
  type DatabaseConnection,
  type SqliteDialectConfig,
} from 'kysely';
import type { Reader } from './sqliteReader';
import { sqliteValue } from './sqliteValue';

const WAIT_MS = 5000;
const STUCK =
  'A transaction has kept SQLite for 5 seconds. ' +
  'Inside one, write through its own argument, not through `db` or `query`. Or was one left open?';

const SELECT = /^\s*select\b/i;
/** These can read a whole table, and on the main thread they would stop the server while they do. */
const SEARCH = /\b(like|glob|instr|match)\b/i;

/**
 * Kysely's driver has one connection, for which everyone waits without limit. With this one, a read
 * goes to `reader` if it is a search or if that connection is taken, and any other wait ends.
 */
export class SharingDriver extends SqliteDriver {
  #users = 0;
  readonly #holders = new WeakSet<DatabaseConnection>();
  readonly #reader?: Reader;

  constructor(config: SqliteDialectConfig, reader?: Reader) {
    super(config);
    this.#reader = reader;
  }

  async #giveBack() {
    this.#users -= 1;
    await super.releaseConnection();
  }

  #take(holder: DatabaseConnection) {
    this.#users += 1;
    return new Promise<DatabaseConnection>((resolve, reject) => {
      let isLate = false;
      const timer = setTimeout(() => {
        isLate = true;
        reject(new Error(STUCK));
      }, WAIT_MS);
      void super.acquireConnection().then(async (connection) => {
        clearTimeout(timer);
        if (isLate) return this.#giveBack();
        this.#holders.add(holder);
        resolve(connection);
      });
    });
  }

  /** Takes the real connection with the first statement that needs it. */
  override acquireConnection() {
    let taken: Promise<DatabaseConnection> | undefined;
    const take = () => (taken ??= this.#take(holder));

    const holder: DatabaseConnection = {
      executeQuery: async <Row>(query: CompiledQuery) => {
        const { sql } = query;
        const parameters = query.parameters.map(sqliteValue);
        const goesAside = !taken && SELECT.test(sql) && (this.#users > 0 || SEARCH.test(sql));
        const rows = goesAside && (await this.#reader?.read(sql, parameters));
        if (rows) return { rows: rows as Row[] };
        return (await take()).executeQuery<Row>({ ...query, parameters });
      },
      async *streamQuery<Row>(query: CompiledQuery, size?: number) {
        const parameters = query.parameters.map(sqliteValue);
        yield* (await take()).streamQuery<Row>({ ...query, parameters }, size);
      },
    };
    return Promise.resolve(holder);
  }

  override async releaseConnection(holder?: DatabaseConnection) {
    if (holder && this.#holders.has(holder)) await this.#giveBack();
  }

  override async destroy() {
    await this.#reader?.close();
    await super.destroy();
  }
}
