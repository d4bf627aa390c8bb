const { TestEnvironment } = require('jest-environment-jsdom');

/** jsdom, with Node's versions of the web APIs that it lacks. */
module.exports = class BrowserEnvironment extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, { Blob, File, Headers, Response, TextDecoder, TextEncoder });
  }
};
