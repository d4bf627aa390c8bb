import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { parse } from 'dotenv';
import decodeText from '../app/shared/decodeText';

/** The variables that must not get lost: a list, or a test. */
type Names = readonly string[] | ((name: string) => boolean);

/** The variables in a .env file, if there is one. */
export function readEnvFile(file: string, names: Names): Record<string, string> {
  if (!existsSync(file)) return {};
  const matters = typeof names === 'function' ? names : (name: string) => names.includes(name);
  try {
    const text = decodeText(readFileSync(file));
    const variables = parse(text);

    // dotenv passes over a line that it cannot read, which would leave the default in force.
    text.split('\n').forEach((line, index) => {
      const written = /^\s*(?:(?:export|set)\s+)?(\w+)/i.exec(line)?.[1] ?? '';
      const name = matters(written) ? written : written.toUpperCase();
      if (matters(name) && !(name in variables)) {
        throw new Error(`Line ${index + 1} is not understood. Write it as ${name}=value.`);
      }
      // It also cuts a colour or a URL short at the #.
      if (name.startsWith('PUBLIC_') && /^[^=]*=\s*([^\s'"`#][^#]*?(?<!\s)#|#\S)/.test(line)) {
        throw new Error(
          `Line ${index + 1}: # starts a comment. Put the value of ${name} in quotes.`,
        );
      }
    });
    return variables;
  } catch (error) {
    throw new Error(`${path.basename(file)}: ${(error as Error).message}`, { cause: error });
  }
}

/** `.env.local`, then `.env`: the earlier one wins. */
export const readEnvFiles = (file: string, names: Names) =>
  [`${file}.local`, file].map((name) => readEnvFile(name, names));
