import { expect, test } from 'testing/e2e/fixtures';
import { launchWebKit } from './smoke/launchWebKit';
import { tour } from './smoke/tour';

/** WebDriver's codes for them. */
const KEYS = { Enter: '\uE007', Escape: '\uE00C' };

/** Runs in the page, once it has loaded: WebKit's driver gives no access to the console. */
function recordProblems() {
  sessionStorage.problems ??= '';
  const record = (...parts) => (sessionStorage.problems += `${parts.join(' ')}\n`);
  console.error = record;
  addEventListener('error', (event) => record(event.message));
  addEventListener('unhandledrejection', (event) => record(event.reason));
  addEventListener('securitypolicyviolation', (event) => record('Blocked:', event.blockedURI));
}

function tabOf(send) {
  const evaluate = (script) => send('/execute/sync', { script: `return (${script})()`, args: [] });
  const isStill = () => document.getAnimations().every(({ playState }) => playState !== 'running');

  /** WebDriver waits for nothing, and would click where a moving element was a moment ago. */
  const act = (using, value, command, body) =>
    expect(async () => {
      const [id] = Object.values(await send('/element', { using, value }));
      expect(await evaluate(isStill)).toBe(true);
      await send(`/element/${id}/${command}`, body);
    }).toPass({ intervals: [100] });

  function pressKey(key) {
    const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value: KEYS[key] }));
    return send('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }

  return {
    goto: (url) => send('/url', { url }).then(() => evaluate(recordProblems)),
    reload: () => send('/refresh').then(() => evaluate(recordProblems)),
    evaluate,
    click: (xpath) => act('xpath', xpath, 'click'),
    type: (selector, text) => act('css selector', selector, 'value', { text }),
    select: (selector, value) => act('css selector', `${selector} [value=${value}]`, 'click'),
    pressKey,
  };
}

const cleanUps = [];
test.afterAll(async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

test('search, the nav, a language, an account and a reload work in WebKit', async ({
  site,
}, testInfo) => {
  const tab = tabOf(await launchWebKit(testInfo.outputPath('home'), cleanUps));
  await tour(tab, site.url);
  expect(await tab.evaluate(() => sessionStorage.problems)).toBe('');
});
