import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ROOT } from '../../internals/paths';
import type { Figure } from './figure';

const pathsOf = (name: string) => `
  /api/${name}s:
    get:
      responses:
        200:
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/${name}' } }`;

const schemaOf = (name: string, next: string) => `
    ${name}:
      properties:
        id: { type: integer }
        name: { type: string, maxLength: 80, description: What people call this ${name}. }
        next: { $ref: '#/components/schemas/${next}' }`;

/** YAML of about `bytes`, whose schemas refer to each other in one ring. */
function descriptionOf(bytes: number) {
  const count = Math.ceil(bytes / (pathsOf('kind10000') + schemaOf('kind10000', '')).length);
  const names = Array.from({ length: count }, (_, at) => (at === 0 ? 'pet' : `kind${at}`));
  const schemas = names.map((name, at) => schemaOf(name, names[at + 1] ?? 'pet'));
  return `openapi: 3.0.3\npaths:${names.map(pathsOf).join('')}\ncomponents:\n  schemas:${schemas.join('')}\n`;
}

/** Seconds for the whole command, as a dry run. */
function timeGenerating(bytes: number) {
  const folder = mkdtempSync(path.join(tmpdir(), 'openapi bench '));
  try {
    const file = path.join(folder, 'openapi.yaml');
    writeFileSync(file, descriptionOf(bytes));
    const command = ['generate', 'resource', 'Pet', '--openapi', file, '--dry-run'];
    const start = performance.now();
    execFileSync(process.execPath, [path.join(ROOT, 'internals/bin.cjs'), ...command], {
      cwd: ROOT,
    });
    return (performance.now() - start) / 1000;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export default function openApiBench(): Promise<Figure[]> {
  // The first run also fills the compiler's cache.
  const [, small = NaN, large = NaN] = [1e4, 1e4, 1e7].map(timeGenerating);
  return Promise.resolve([
    {
      name: 'A resource from an OpenAPI file of 10 MB',
      unit: 's',
      measured: large,
      baseline: { name: '10 kB', value: small },
      target: { atMost: 3 },
    },
  ]);
}
