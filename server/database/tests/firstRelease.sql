-- What Bedplate 0.3 left in a database, with a product's own migration. Never update this file.
-- The test puts each engine's spelling in place of AUTOMATIC.
create table kysely_migration (name varchar(255) not null primary key, timestamp varchar(255) not null);
create table kysely_migration_lock (id varchar(255) not null primary key, is_locked integer default 0 not null);
create table topics (slug text not null primary key, name text not null, description text not null);
create table accounts (id integer not null primary key AUTOMATIC, email text not null unique, password_hash text not null);
create table sessions (token_hash text not null primary key, account_id integer not null references accounts (id) on delete cascade, expires_at text not null);
create table attempts (key text not null primary key, count integer not null, expires_at text not null);
create table links (id integer not null primary key AUTOMATIC, topic text not null references topics (slug) on delete cascade, author_id integer not null references accounts (id) on delete cascade, url text not null, description text not null, fingerprint text not null unique, created_at text not null);
create index links_by_topic on links (topic, id);
create index sessions_by_expiry on sessions (expires_at);
create index attempts_by_expiry on attempts (expires_at);
create table orders (account_id integer not null references accounts (id) on delete cascade, item text not null);

insert into kysely_migration values
  ('001-tables', '2026-01-01T00:00:00.000Z'),
  ('002-topics', '2026-01-01T00:00:00.001Z'),
  ('003-orders', '2026-01-02T00:00:00.000Z');
insert into kysely_migration_lock values ('migration_lock', 0);
insert into topics values ('react', 'React', 'Components, hooks and rendering.');
insert into accounts (email, password_hash) values
  ('ada@example.test', 'scrypt$32768$8$3$a-sZ8zyAlvdByVhn-xVGWg$uwb1FfeXGZBr-UMvHex1KDiNZxotuN9kjwP1WhPgI9Q');
insert into sessions values ('ICyZI6V2oDkzi-dRB0onvPIsuuo5_FXGn5ypue0dhgA', 1, '2999-01-01T00:00:00.000Z');
insert into links (topic, author_id, url, description, fingerprint, created_at) values
  ('react', 1, 'https://example.test/', 'Kept', 'oM95BEFNzVbLg82IiP4Lh-vVdQqpAvsLBQ9Pfy08BLs', '2026-01-03T00:00:00.000Z');
insert into orders values (1, 'Bolts');
