// React 18.3 logs what version 19 will remove as errors. Many old tests spy on `console.error` and
// expect no call, so these notices are held back ahead of any spy.
const NOTICE =
  /future major release|next major release|ReactDOMTestUtils\.act. is deprecated|no longer supported in React 18/;

const withoutNotices = (log) =>
  new Proxy(log, {
    apply: (target, self, args) =>
      NOTICE.test(String(args[0])) ? undefined : Reflect.apply(target, self, args),
  });

globalThis.console = new Proxy(console, {
  get: (target, name) => (name === 'error' ? withoutNotices(target.error) : target[name]),
});
