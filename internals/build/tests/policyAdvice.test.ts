import { contentPolicy } from '../../../server/contentPolicy';
import { allow } from '../policyAdvice';

describe('allow', () => {
  it.each([
    ['script-src', 'wasm-eval', { 'script-src': ["'wasm-unsafe-eval'"] }],
    ['script-src', 'eval', { 'script-src': ["'unsafe-eval'"] }],
    ['script-src-elem', 'https://cdn.test/a.js?b', { 'script-src': ['https://cdn.test'] }],
    ['media-src', 'blob', { 'media-src': ['blob:'] }],
    ['font-src', 'data', { 'font-src': ['data:'] }],
    ['connect-src', 'ws://chat.test:81/room', { 'connect-src': ['ws://chat.test:81'] }],
    [
      'style-src-elem',
      'https://fonts.googleapis.com/css2',
      { 'style-src': ['https://fonts.googleapis.com'], 'font-src': ['https://fonts.gstatic.com'] },
    ],
    ["a-b': run(), '", 'blob', {}],
    ['img-src', "x'+run()+'", {}],
  ])('%s %s', (directive, blocked, sources) => {
    expect(allow({}, { directive, blocked })).toEqual(sources);
  });

  it('allows an inline handler, which a hash beside it would prevent', () => {
    const sources = allow({}, { directive: 'script-src-attr', blocked: 'inline' });
    const policy = contentPolicy(['<script>a()</script>'], { basePath: '/' }, sources);
    expect(policy).toContain("script-src 'self' 'unsafe-inline';");
  });
});
