// The server, with a site whose handler forgets an `await`.
import { addressOf } from '../listen';
import { startServer } from '../start';

function files(_request, response) {
  void Promise.reject(new Error('Unheeded'));
  setImmediate(() => response.send('Answered'));
}

void startServer({
  site: () => ({ files }),
  onReady: (server) => console.log(addressOf(server, 'localhost')),
});
