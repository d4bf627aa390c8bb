export type Ranges = Record<string, string>;

/** One package of a lock file, whichever tool wrote it. */
export interface Locked {
  version: string;
  /** What makes npm install exactly this: `npm:name@1.2.3`, or a URL. A local package has none. */
  source?: string;
  needs: Map<string, Locked>;
}

/** What the app gets under this name. `range` is what package.json asks for, if it lists the name. */
export type Lock = (name: string, range?: string) => Locked | undefined;

/** A package as today's package-lock.json describes it. */
export interface Entry {
  name?: string;
  version?: string;
  resolved?: string;
  link?: boolean;
  inBundle?: boolean;
  hasShrinkwrap?: boolean;
  dependencies?: Ranges;
  devDependencies?: Ranges;
  optionalDependencies?: Ranges;
  peerDependencies?: Ranges;
}

/** By folder, such as node_modules/a/node_modules/b. */
export type Packages = Record<string, Entry>;
