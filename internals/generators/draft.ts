import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import decodeText from '../decodeText';
import { readMigrated } from '../migrated';
import type { Moves } from '../migrated/moves';

export interface Change {
  verb: 'create' | 'update' | 'delete';
  file: string;
}

/** A reader sees the old file or the new one, even if the process dies half-way. */
export function replaceFile(file: string, text: string) {
  const temporary = `${file}.tmp`;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(temporary, text);
  renameSync(temporary, file);
}

/**
 * Edits to a project, held in memory until `save`, so that a refusal leaves the disk alone.
 * Files are named from `root`, with forward slashes on every system.
 */
export class Draft {
  private readonly originals = new Map<string, { text: string; isCrlf: boolean } | undefined>();
  private readonly edits = new Map<string, string | undefined>();

  /** Where a migrated app has Bedplate's modules. In a created project, none has moved. */
  readonly moves: Moves;

  constructor(readonly root: string) {
    this.moves = readMigrated(root)?.moved ?? {};
  }

  private original(file: string) {
    if (!this.originals.has(file)) {
      const full = path.join(this.root, file);
      const bytes = existsSync(full) ? readFileSync(full) : undefined;
      try {
        this.originals.set(
          file,
          bytes && { text: decodeText(bytes), isCrlf: bytes.includes('\r') },
        );
      } catch (error) {
        throw new Error(`${file}: ${(error as Error).message}`);
      }
    }
    return this.originals.get(file);
  }

  has(file: string) {
    return this.edits.has(file)
      ? this.edits.get(file) !== undefined
      : existsSync(path.join(this.root, file));
  }

  read(file: string): string | undefined {
    return this.edits.has(file) ? this.edits.get(file) : this.readSaved(file);
  }

  /** Files are saved in the order of their last `write`. Undefined deletes the file. */
  write(file: string, text: string | undefined) {
    this.edits.delete(file);
    this.edits.set(file, text);
  }

  /** The text on disk, whatever has been written since. */
  readSaved(file: string): string | undefined {
    return this.original(file)?.text;
  }

  /** With `force`, a file counts as changed even if it was written as it already is. */
  changes({ force = false } = {}): Change[] {
    return [...this.edits].flatMap(([file, text]): Change[] => {
      const before = this.readSaved(file);
      if (text === before && !(force && text)) return [];
      if (text === undefined) return [{ verb: 'delete', file }];
      return [{ verb: before === undefined ? 'create' : 'update', file }];
    });
  }

  save(changes = this.changes()) {
    for (const { file } of changes) {
      const [full, text] = [path.join(this.root, file), this.read(file)];
      if (text === undefined) rmSync(full);
      else replaceFile(full, this.original(file)?.isCrlf ? text.replaceAll('\n', '\r\n') : text);
    }
  }
}
