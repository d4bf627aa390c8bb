import { readFileSync, statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import decodeText from '../../decodeText';

const MAX_MB = 25;
const MAX_FILES = 2000;
const MAX_REDIRECTS = 5;
const TIMEOUT_S = 30;

/** Ends the whole command. Any other trouble with a further file costs only what refers to it. */
export class LimitError extends Error {}

async function download(url: URL, count: (bytes: number) => void) {
  const signal = AbortSignal.timeout(TIMEOUT_S * 1000);
  const headers = { Accept: 'application/json, application/yaml;q=0.9, */*;q=0.8' };
  for (let hop = 0, at = url; hop <= MAX_REDIRECTS; hop += 1) {
    const response = await fetch(at, { signal, headers, redirect: 'manual' });
    const location = response.headers.get('location');
    if (response.ok) {
      const chunks: Uint8Array[] = [];
      for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
        count(chunk.length);
        chunks.push(chunk);
      }
      return Buffer.concat(chunks);
    }
    await response.body?.cancel();
    if (!location) {
      const isClosed = [401, 403].includes(response.status);
      const advice = isClosed
        ? 'Save the file in a browser, and name that'
        : 'Name the address of the JSON or YAML itself';
      throw new Error(`the server answered ${response.status}. ${advice}`);
    }
    at = new URL(location, at);
    if (at.origin !== url.origin) throw new Error(`it redirects to another host, ${at.origin}`);
  }
  throw new Error('it redirects too often');
}

function readFile(url: URL, count: (bytes: number) => void) {
  const file = fileURLToPath(url);
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error('there is no such file. A URL has to start with http:// or https://');
  if (!stats.isFile()) throw new Error('it is no file');
  count(stats.size);
  return readFileSync(file);
}

/** Gives a function that reads the description at `start`, and the files that it may refer to. */
export function createReader(start: URL) {
  let [bytes, files] = [0, 0];
  function count(more: number) {
    bytes += more;
    if (bytes > MAX_MB * 2 ** 20) throw new LimitError(`it is larger than ${MAX_MB} MB`);
  }

  return async function read(url: URL) {
    files += 1;
    if (files > MAX_FILES) throw new LimitError(`it refers to more than ${MAX_FILES} files`);
    if (url.protocol !== start.protocol || url.host !== start.host) {
      throw new Error('it is on another host');
    }
    if (url.protocol !== 'file:') return decodeText(await download(url, count));
    if (!url.href.startsWith(new URL('.', start).href)) {
      throw new Error('it is outside of the description’s folder');
    }
    return decodeText(readFile(url, count));
  };
}
