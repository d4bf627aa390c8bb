import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { Client } from 'pg';
import { scratchFolder } from 'testing/scratch';

/** A server where the tests may create databases. `.ci/run` starts one. */
export const POSTGRES = process.env.TEST_POSTGRES_URL;

const created = [];

export async function administer(statement, url = POSTGRES) {
  const client = new Client(url);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

afterAll(async () => {
  for (const name of created) await administer(`drop database ${name} with (force)`);
});

export async function newPostgres() {
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await administer(`create database ${name}`);
  created.push(name);
  return Object.assign(new URL(POSTGRES), { pathname: name }).href;
}

export const newSqlite = async () => `file:${path.join(scratchFolder(), 'new', 'test.sqlite')}`;

/** For `describe.each`: a name, and a function that resolves to an empty database's URL. */
export const ENGINES = [['SQLite', newSqlite], ...(POSTGRES ? [['PostgreSQL', newPostgres]] : [])];
