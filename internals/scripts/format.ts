import { runCommand } from '../runCommand';
import { runTool, STYLES } from './linters';

runCommand(() => {
  runTool('eslint', '--fix', '.');
  runTool('stylelint', '--fix', ...STYLES);
  runTool('prettier', '--write', '--log-level', 'warn', '.', ...process.argv.slice(2));
});
