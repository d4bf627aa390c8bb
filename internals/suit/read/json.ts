import { statSync } from 'node:fs';
import path from 'node:path';
import * as jsonc from 'jsonc-parser';
import type { z } from 'zod';
import type { Draft } from '../../generators/draft';
import { wordsOf } from '../../generators/names';
import type { Locate, Path } from '../model';
import { placeIn, type Report } from '../report';
import { keysAt } from '../schema';

const MAX_BYTES = 256 * 1024;
const MAX_DEPTH = 32;

type Complain = (offset: number, problem: string, remedy: string) => undefined;

/** Finds what JSON.parse would name no line for, or let pass. Ends at the first syntax error. */
function isSound(text: string, complain: Complain) {
  const open: Set<string>[] = [];
  let isFine = true;
  const stop = new Error('Stop reading');
  const fail = (offset: number, problem: string, remedy: string) => {
    complain(offset, problem, remedy);
    throw stop;
  };
  const enter = (offset: number) => {
    if (open.push(new Set()) <= MAX_DEPTH) return;
    fail(offset, `This is nested more than ${MAX_DEPTH} levels deep.`, 'Flatten it.');
  };
  const visitor: jsonc.JSONVisitor = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty(key, offset) {
      if (open.at(-1)?.has(key)) {
        isFine = false;
        complain(offset, `"${key}" appears twice.`, 'Rename or remove one of the two.');
      }
      open.at(-1)?.add(key);
    },
    onLiteralValue(value, offset) {
      if (value === Infinity || value === -Infinity)
        fail(offset, 'This number is too large.', 'Put it in quotes.');
    },
    onError(code, offset) {
      const reason = wordsOf(jsonc.printParseErrorCode(code)).join(' ').toLowerCase();
      const remedy = 'Check the quotes, commas and brackets here and on the line before.';
      fail(offset, `This is not valid JSON (${reason}).`, remedy);
    },
  };
  try {
    jsonc.visit(text, visitor, { disallowComments: true });
  } catch (error) {
    if (error !== stop) throw error;
    return false;
  }
  return isFine;
}

/** A path, a problem and a remedy for each way in which a value misses its schema. */
function explain(issue: z.core.$ZodIssue, parent: Path = []): [Path, string, string][] {
  const at = [...parent, ...issue.path] as Path;
  const subject = at.length > 0 ? `"${at.join('.')}"` : 'The file';
  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((key) => [
        [...at, key],
        `"${key}" is not a known key.`,
        `Choose from ${keysAt(at).join(', ')}.`,
      ]);
    case 'invalid_union':
      return (issue.errors.at(-1) ?? []).flatMap((inner) => explain(inner, at));
    case 'invalid_value':
      return [[at, `${subject} has an unknown value.`, `Choose from ${issue.values.join(', ')}.`]];
    case 'invalid_type': {
      const kind = issue.expected.replace(/^record$/, 'object').replace(/^int$/, 'integer');
      return [[at, `${subject} has the wrong type.`, `Write a JSON ${kind}.`]];
    }
    default:
      return [[at, `${subject} is out of range.`, `${issue.message}.`]];
  }
}

/** A JSON file that a person wrote, with the line of each value. Undefined if it has mistakes. */
export function readJson<Value>(
  draft: Draft,
  report: Report,
  file: string,
  schema: z.ZodType<Value>,
) {
  if ((statSync(path.join(draft.root, file), { throwIfNoEntry: false })?.size ?? 0) > MAX_BYTES) {
    const problem = `The file is larger than ${MAX_BYTES / 1024} kB.`;
    return report.mistake({ file, line: 1 }, problem, 'Split it with "compose".');
  }
  let text: string;
  try {
    text = draft.read(file) ?? '';
  } catch (error) {
    report.mistakes.push((error as Error).message);
    return undefined;
  }
  const complain: Complain = (offset, ...words) =>
    report.mistake(placeIn(file, text, offset), ...words);
  if (!text.trim()) return complain(0, 'The file is empty.', 'Write {} at least.');
  const tree = isSound(text, complain) && jsonc.parseTree(text);
  if (!tree) return undefined;

  const at: Locate = (...keys) => {
    const node = jsonc.findNodeAtLocation(tree, keys);
    if (!node) return at(...keys.slice(0, -1));
    return placeIn(file, text, (node.parent?.type === 'property' ? node.parent : node).offset);
  };
  // Not zod's copy, which would drop a key called __proto__.
  const value = jsonc.getNodeValue(tree) as Value;
  const problems = schema.safeParse(value).error?.issues.flatMap((issue) => explain(issue)) ?? [];
  for (const [keys, ...words] of problems) report.mistake(at(...keys), ...words);
  return problems.length > 0 ? undefined : { value, at };
}

/** Sets one value in a JSON file, in the file's own indentation. */
export function setJson(draft: Draft, file: string, keys: Path, value: unknown) {
  const text = draft.read(file) ?? '{}\n';
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: '\n' };
  draft.write(file, jsonc.applyEdits(text, jsonc.modify(text, keys, value, { formattingOptions })));
}

/** Replaces the string at `keys` or, if that is a property, its key. */
export function renameInJson(draft: Draft, file: string, keys: Path, name: string) {
  const text = draft.read(file) ?? '';
  const tree = jsonc.parseTree(text);
  const node = tree && jsonc.findNodeAtLocation(tree, keys);
  const { offset, length } =
    (node?.parent?.type === 'property' ? node.parent.children?.[0] : node) ?? {};
  if (offset === undefined || length === undefined) return;
  draft.write(file, jsonc.applyEdits(text, [{ offset, length, content: JSON.stringify(name) }]));
}
