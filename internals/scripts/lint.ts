import { runCommand } from '../runCommand';
import { runTool, STYLES } from './linters';

const cache = (name: string) => ['--cache', '--cache-location', `node_modules/.cache/${name}/`];

runCommand(() => {
  runTool('eslint', '--max-warnings', '0', ...cache('eslint'), '.');
  runTool('stylelint', ...STYLES, ...cache('stylelint'));
  runTool('prettier', '--check', '--cache', '.', ...process.argv.slice(2));
});
