import type { LoaderContext } from 'webpack';

/** Compiles each `defaultMessage`. FormatJS's swc plugin would tie the project to one swc version. */
export default async function messagesLoader(this: LoaderContext<unknown>, source: string) {
  if (!source.includes('defaultMessage')) return source;

  // On demand: TypeScript is slow to load, and a start from the cache never gets here.
  const { transformMessages } = await import('../intl/transform');
  return transformMessages(this.resourcePath, source, { ast: true });
}
