import { once } from 'node:events';
import { Agent, get, type IncomingMessage } from 'node:http';
import { listFiles } from '../../internals/build/output';
import { BUILD } from '../../internals/paths';
import { startScript } from '../../internals/testing/processes';
import type { Figure } from './figure';
import { inTurns, withSite } from './lab';

const CONNECTIONS = 8;
const DURATION_MS = 2000;

async function requestsPerSecond(url: string) {
  const options = {
    agent: new Agent({ keepAlive: true }),
    headers: { 'accept-encoding': 'gzip, br' },
  };
  const start = performance.now();
  let count = 0;

  async function keepAsking() {
    while (performance.now() - start < DURATION_MS) {
      const [response] = (await once(get(url, options), 'response')) as [IncomingMessage];
      if (!response.headers['content-encoding']) throw new Error(`${url} came uncompressed.`);
      await once(response.resume(), 'end');
      count += 1;
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, keepAsking));
  options.agent.destroy();
  return count / ((performance.now() - start) / 1000);
}

export default () =>
  withSite(async (url): Promise<Figure[]> => {
    const script = listFiles(BUILD).find((name) => /^assets\/main\.\w+\.js$/.test(name));
    const usual = await startScript('maintenance/bench/compressingServer.ts');
    const rates = await inTurns(3, {
      own: () => requestsPerSecond(`${url}/${script}`),
      usual: () => requestsPerSecond(`${usual.url}/${script}`),
    }).finally(usual.stop);

    return [
      {
        name: 'Requests for the main script',
        unit: 'a second',
        measured: rates.own,
        baseline: { name: 'compression() in front of static()', value: rates.usual },
        target: { atLeast: 3 },
      },
    ];
  });
