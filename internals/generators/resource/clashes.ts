import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { sourceFiles } from '../../sourceFiles';
import type { Draft } from '../draft';
import { findAll, parse } from '../syntax';
import type { Resource } from './model';
import { SQL } from './reserved';

const ADVICE = 'Choose another name, or another --plural.';
/** With the longest column's name, an index's name stays within PostgreSQL's 63 characters. */
const MAX_TABLE_LENGTH = 30;

/** A file counts too: an import of `server/settings` would find settings.ts ahead of the folder. */
export function assertFreeFolder(draft: Draft, parent: string, name: string) {
  const full = path.join(draft.root, parent);
  const entries = existsSync(full) ? readdirSync(full) : [];
  const taken = entries.find((entry) => entry.split('.')[0]?.toLowerCase() === name.toLowerCase());
  if (taken) throw new Error(`${parent}/${taken} exists already. ${ADVICE}`);
}

/** The first of the server's files in which `pattern` is found. */
function findInServer(draft: Draft, pattern: RegExp) {
  const drafted = draft.changes().map(({ file }) => file);
  return [...sourceFiles(draft.root, 'server'), ...drafted]
    .filter((file) => file.startsWith('server/') && !file.includes('/tests/'))
    .find((file) => pattern.test(draft.read(file) ?? ''));
}

export function assertFreeApiPath(draft: Draft, { path: apiPath }: Resource) {
  const routing = String.raw`(\.(all|delete|get|patch|post|put|route|use)\(|\bpath:|PATH =)\s*['"\x60]`;
  const file = findInServer(draft, new RegExp(`${routing}${apiPath}['"\x60/{]`, 'i'));
  if (file) throw new Error(`${file} answers at /api${apiPath} already. ${ADVICE}`);
}

export function assertFreeTable(draft: Draft, { table }: Resource) {
  const refuse = (reason: string) =>
    new Error(`"${table}" cannot be a table: ${reason}. ${ADVICE}`);
  if (table.length > MAX_TABLE_LENGTH) throw refuse(`it is over ${MAX_TABLE_LENGTH} characters`);
  if (SQL.has(table)) throw refuse('SQL reserves it');
  if (/^(kysely|pg|sqlite)_|_migration$|_trigrams(_|$)/.test(table))
    throw refuse('the database reserves such names');

  const making = String.raw`(create_?\s*(Owned)?Table\b[^'"\n]*?|history:\s*|renameTo\()['"\s]`;
  const name = `${table.replaceAll('_', '_?')}(_migration)?`;
  const file = findInServer(draft, new RegExp(String.raw`${making}${name}['"\s(]`, 'i'));
  if (file) throw refuse(`${file} has it already`);
}

function variablesIn(file: string, code: string) {
  const isMember = (node: ts.Node) =>
    ts.isPropertyAccessExpression(node.parent) && node.parent.name === node;
  return findAll(parse(file, code), ts.isIdentifier)
    .filter((node) => !isMember(node))
    .map(({ text }) => text);
}

/**
 * An identifier that would mean two things in one of `files`. `control` is the same code for a name
 * that nothing else has, and tells the two meanings apart.
 */
export function findAmbiguity(files: Record<string, string>, control: Record<string, string>) {
  for (const [file, code] of Object.entries(files)) {
    const intended = variablesIn(file, control[file] ?? '');
    const meanings = new Map<string, string | undefined>();
    for (const [index, name] of variablesIn(file, code).entries()) {
      if ((meanings.get(name) ?? intended[index]) !== intended[index]) return name;
      meanings.set(name, intended[index]);
    }
  }
  return undefined;
}
