import webpack, { type Configuration, type Stats } from 'webpack';

export async function compile(config: Configuration): Promise<Stats> {
  const stats = await new Promise<Stats | undefined>((resolve, reject) => {
    webpack(config, (error, done) => (error ? reject(error) : resolve(done)));
  });
  if (!stats || stats.hasErrors()) throw new Error(stats?.toString('errors-only'));
  if (stats.hasWarnings()) console.warn(stats.toString('errors-warnings'));
  return stats;
}
