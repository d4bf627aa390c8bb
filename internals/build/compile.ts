import type { Configuration, Stats } from 'webpack';
import { createCompiler } from '../webpack/bundler';

export async function compile(config: Configuration): Promise<Stats> {
  const compiler = createCompiler(config);
  const stats = await new Promise<Stats | undefined>((resolve, reject) => {
    compiler.run((error, done) => compiler.close(() => (error ? reject(error) : resolve(done))));
  });
  if (!stats || stats.hasErrors()) throw new Error(stats?.toString('errors-only'));
  if (stats.hasWarnings()) console.warn(stats.toString('errors-warnings'));
  return stats;
}
