const { TestEnvironment } = require('jest-environment-jsdom');

/** Node's Request, taught what a browser's knows: the page's URL, and the page's kind of signal. */
const requestFor = (window) =>
  class extends Request {
    constructor(input, options) {
      const url = input instanceof Request ? input : new URL(String(input), window.location.href);
      super(url, options?.signal ? { ...options, signal: follow(options.signal) } : options);
    }

    // `clone()` makes Node's own kind.
    static [Symbol.hasInstance] = (value) => value instanceof Request;
  };

function follow(signal) {
  const controller = new AbortController();
  if (signal.aborted) controller.abort(signal.reason);
  signal.addEventListener('abort', () => controller.abort(signal.reason));
  return controller.signal;
}

const channelsIn = (list) =>
  class extends BroadcastChannel {
    constructor(name) {
      super(name);
      list.push(this);
    }
  };

/** jsdom, with Node's versions of the web APIs that it lacks. */
module.exports = class BrowserEnvironment extends TestEnvironment {
  #channels = [];

  async teardown() {
    // An open channel would keep Jest running, and hear the next test file.
    for (const channel of this.#channels) channel.close();
    await super.teardown();
  }

  async setup() {
    await super.setup();
    Object.assign(this.global, {
      Blob,
      BroadcastChannel: channelsIn(this.#channels),
      File,
      Headers,
      ReadableStream,
      Request: requestFor(this.global),
      Response,
      TextDecoder,
      TextEncoder,
      TransformStream,
      WritableStream,
    });
  }
};
