// `npm start`. It loads little, because the compiler and the server wait for it.
import { runCommand } from '../runCommand';
import { supervise } from './supervise';

runCommand(() => supervise(process.argv.slice(2)));
