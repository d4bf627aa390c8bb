import type { Lock, Locked, Ranges } from './types';

const GIT = /^git|\.git(#|$)|^(\w+:|https:\/\/github\.com\/)?[\w.-]+\/[\w.-]+(#|$)/;

/** From version 2 on, Yarn writes `npm:` before a plain range too. */
const keyOf = (name: string, range: string) => `${name}@${range.replace(/^npm:(?!.+@)/, '')}`;

const split = (request: string) => /^(.[^@]*)@(.*)/.exec(request)?.slice(1) ?? [];

/** The lines `key "value"` of Yarn 1, or `key: value` of its successors, at one depth. */
function readFields(text: string, indent: number): Ranges {
  const line = new RegExp(`^ {${indent}}"?([^\\s":]+)"?:? "?(.*?)"?$`, 'gm');
  return Object.fromEntries([...text.matchAll(line)].map(([, key = '', at = '']) => [key, at]));
}

function sourceOf(name: string, range: string, { version, resolved, resolution }: Ranges) {
  if (/^(file|link|portal|workspace|patch):|^[./]/.test(range)) return undefined;
  if (GIT.test(range)) {
    const commit = /[\da-f]{40}/.exec(resolved ?? resolution ?? '')?.[0];
    return commit && `${range.replace(/#.*/, '')}#${commit}`;
  }
  if (/^https?:/.test(range)) return range;
  return `npm:${/^npm:(.[^@]*)@/.exec(range)?.[1] ?? name}@${version}`;
}

/** Reads yarn.lock, in any of its versions. `forced` holds package.json's `resolutions`, by name. */
export function readYarnLock(text: string, forced: Ranges): Lock {
  const byRequest = new Map<string, Locked>();
  const blocks = [...text.matchAll(/^([^\s#].*):\n((?: .*\n?)+)/gm)].map(
    ([, heading = '', body = '']) => {
      const requests = heading.replaceAll('"', '').split(', ').map(split);
      const fields = readFields(body, 2);
      const [name = '', range = ''] = requests[0] ?? [];
      const source = sourceOf(name, range, fields);
      const locked: Locked = { version: fields.version ?? '', source, needs: new Map() };
      for (const [name = '', range = ''] of requests) byRequest.set(keyOf(name, range), locked);
      return { requests, locked, body };
    },
  );
  const find = (name: string, range: string) =>
    byRequest.get(keyOf(name, range)) ?? byRequest.get(keyOf(name, forced[name] ?? range));

  // Yarn puts the version that is asked for most at the top of node_modules.
  const atTop = new Map<string | undefined, Locked>();
  for (const { requests, locked, body } of blocks.sort(
    (a, b) => a.requests.length - b.requests.length,
  )) {
    for (const [name] of locked.source ? requests : []) atTop.set(name, locked);
    const lists = body.match(/^ {2}(optionalD|d)ependencies:\n( {4}.*\n?)+/gm) ?? [];
    for (const [name, range] of Object.entries(readFields(lists.join(''), 4))) {
      const need = find(name, range);
      if (need) locked.needs.set(name, need);
    }
  }
  return (name, range) => (range === undefined ? atTop.get(name) : find(name, range));
}
