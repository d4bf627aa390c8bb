import EventSourceClient from 'webpack-dev-middleware/client/sse';

/**
 * Runs in the page. The library has one setting for the wait before it reconnects, which must be short
 * because the server restarts, and for the silence that it bears, which must outlast a long build.
 */
export default class HotClient extends EventSourceClient {
  constructor(url: string) {
    super(url, { timeout: 60_000 });
  }
}
