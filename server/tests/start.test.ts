import { startScript } from 'testing/processes';

it('logs a promise that nobody waited for, and goes on serving', async () => {
  const { url, output, stop } = await startScript('server/tests/forgetful.ts');
  const ask = async () => (await fetch(url)).text();
  const answers = await ask()
    .then(async (first) => [first, await ask()])
    .finally(stop);

  expect(answers).toEqual(['Answered', 'Answered']);
  expect(output()).toContain('Unheeded');
});
