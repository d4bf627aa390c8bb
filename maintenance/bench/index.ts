import { readdirSync } from 'node:fs';
import { runCommand } from '../../server/runCommand';
import type { Figure } from './figure';

const SUFFIX = '.bench.ts';

const show = (value: number) =>
  value.toLocaleString('en', { maximumSignificantDigits: value < 1000 ? 3 : 6 });

function report({ name, unit, measured, baseline, target }: Figure) {
  const ratio = measured / baseline.value;
  const [holds, bound] =
    'atMost' in target
      ? [ratio <= target.atMost, `at most ${target.atMost}`]
      : [ratio >= target.atLeast, `at least ${target.atLeast}`];

  console.log(`${holds ? 'ok  ' : 'MISS'} ${name}: ${show(measured)} ${unit}`);
  console.log(
    `     ${baseline.name}: ${show(baseline.value)}; ratio ${ratio.toFixed(2)}, ${bound}`,
  );
  if (!holds) process.exitCode = 1;
}

// Each `<name>.bench.ts` here exports a function that resolves to its figures.
runCommand(async () => {
  const all = readdirSync(__dirname)
    .filter((file) => file.endsWith(SUFFIX))
    .map((file) => file.slice(0, -SUFFIX.length));
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : all;
  const unknown = chosen.find((name) => !all.includes(name));
  if (unknown)
    throw new Error(`There is no benchmark "${unknown}". Choose from: ${all.join(', ')}.`);

  for (const name of chosen) {
    const bench = (await import(`./${name}${SUFFIX}`)) as { default: () => Promise<Figure[]> };
    (await bench.default()).forEach(report);
  }
});
