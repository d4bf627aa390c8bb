import { parseArgs, type ParseArgsConfig } from 'node:util';

/** `parseArgs`, with an error that points to the help of `script`. */
export function readArguments<Config extends ParseArgsConfig>(script: string, config: Config) {
  try {
    return parseArgs(config);
  } catch (error) {
    const [reason] = (error as Error).message.split('. ');
    throw new Error(`${reason}. See \`npm run ${script} -- --help\`.`);
  }
}
