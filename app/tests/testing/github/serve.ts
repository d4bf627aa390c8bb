import { parseArgs } from 'node:util';
import { addressOf, listen } from '../../../../server/listen';
import { runCommand } from '../../../../server/runCommand';
import { answer } from './answer';

runCommand(async () => {
  const { port } = parseArgs({ options: { port: { type: 'string', default: '3100' } } }).values;

  const server = await listen(
    (request, response) => {
      const url = new URL(`http://localhost:${request.socket.localPort}${request.url}`);
      const { status, headers, body } = answer(url);
      response.writeHead(status, {
        ...headers,
        'access-control-allow-origin': '*',
        'access-control-expose-headers': '*',
      });
      response.end(body);
    },
    { host: 'localhost', port: Number(port) },
  );
  console.log(
    `A stand-in for GitHub is ready. Set GITHUB_API_URL=${addressOf(server, 'localhost')}`,
  );
});
