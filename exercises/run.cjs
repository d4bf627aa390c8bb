// `npm run exercise 4` runs the test of one exercise, and `npm run exercise` those of all.
const { readdirSync } = require('node:fs');
const path = require('node:path');
const { run } = require('jest');

const args = process.argv.slice(2);
const folders = readdirSync(__dirname).filter((name) => /^\d+-/.test(name));

if (args.length > 0 && !args[0].startsWith('-')) {
  const folder = folders.find((name) => parseInt(name, 10) === Number(args[0]));
  if (!folder) {
    console.error(`There is no exercise "${args[0]}". Give a number from 1 to ${folders.length}.`);
    process.exit(1);
  }
  args[0] = `exercises/${folder}/`;
}

process.env.NODE_ENV = 'test';
run([...args, '--config', path.join(__dirname, 'jest.config.cjs')]);
