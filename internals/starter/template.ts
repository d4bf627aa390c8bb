import { git, pruneLock, TRAILER, tryGit } from '../trim/commands';
import type { Manifest } from '../trim/manifest';
import type { PartName } from '../trim/parts';
import { removeParts } from '../trim/removeParts';
import { readJson, saveTree, writeJson, type Tree } from '../trim/tree';
import { readSource } from './source';

/** Where the product's name shows. The storage keys and the docs keep Bedplate's. */
const NAMED_FILES =
  /^(app\/components\/Layout\/messages\.ts|app\/translations\/|internals\/paths\.ts)/;

const readme = (title: string) => `# ${title}

\`\`\`sh
npm start   # installs what is missing, then serves http://localhost:3000
npm test    # lint, types and tests
\`\`\`

Add a page with \`npm run generate\`, and build for production with \`npm run build\`.

- [Commands and settings](docs/reference.md)
- [Generators](docs/generators.md)
- [Add to your project](docs/add-to-your-project.md): Sass, Tailwind, a UI kit, settings and more
- [Deployment](docs/deployment.md)
- [Upgrading to a newer Bedplate](docs/starter.md), on which this project is built
`;

/** A package name from whatever the folder is called: "My App" gives my-app. */
export function toPackageName(folderName: string) {
  const words = folderName
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const name = words?.join('-') ?? '';
  if (!name || name.length > 50) {
    throw new Error(
      `"${folderName}" gives no package name. Use 1 to 50 letters from a to z and digits.`,
    );
  }
  return name;
}

/** The new project as Bedplate makes it, before its user has changed anything. */
export function deriveProject(name: string, without: readonly PartName[]): Tree {
  const tree = removeParts(readSource(), ['maintenance', ...without]);
  const title = name.replace(
    /(^|-)(.)/g,
    (_, dash, letter: string) => (dash ? ' ' : '') + letter.toUpperCase(),
  );

  for (const [file, content] of tree) {
    if (!NAMED_FILES.test(file)) continue;
    tree.set(file, Buffer.from(content.toString().replace(/(?<=['"])Bedplate(?=['"])/g, title)));
  }
  tree.set('README.md', Buffer.from(readme(title)));

  const manifest = readJson<Manifest>(tree, 'package.json');
  writeJson(tree, 'package.json', { ...manifest, name, version: '0.1.0', description: undefined });
  return tree;
}

export function saveProject(folder: string, tree: Tree) {
  saveTree(folder, tree);
  pruneLock(folder);
}

export const templateMessage = (subject: string, name: string, version: string) =>
  `${subject}\n\n${TRAILER}: ${name} ${version}`;

/** Git refuses to commit on a machine where nobody has said who they are. */
export function withIdentity(cwd: string): NodeJS.ProcessEnv {
  if (tryGit(cwd, ['var', 'GIT_COMMITTER_IDENT']).ok && git(cwd, ['var', 'GIT_AUTHOR_IDENT']))
    return {};
  const [name, email] = ['bedplate', 'bedplate@localhost'];
  return {
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
  };
}
