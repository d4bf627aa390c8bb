import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'dotenv';
import decodeText from '../app/shared/decodeText';

/** The variables in a .env file, if there is one. `names` are those that must not get lost. */
export function readEnvFile(file: string, names: readonly string[]): Record<string, string> {
  if (!existsSync(file)) return {};
  try {
    const text = decodeText(readFileSync(file));
    const variables = parse(text);

    // dotenv passes over a line that it cannot read, which would leave the default in force.
    text.split('\n').forEach((line, index) => {
      const name = /^\s*(?:(?:export|set)\s+)?(\w+)/i.exec(line)?.[1]?.toUpperCase() ?? '';
      if (names.includes(name) && !(name in variables)) {
        throw new Error(`Line ${index + 1} is not understood. Write it as ${name}=value.`);
      }
    });
    return variables;
  } catch (error) {
    throw new Error(`.env: ${(error as Error).message}`, { cause: error });
  }
}
