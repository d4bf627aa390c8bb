import type { Manifest } from '../internals/trim/manifest';
import type { PartName } from '../internals/trim/parts';
import { removeParts } from '../internals/trim/removeParts';
import { readJson, writeJson, type Tree } from '../internals/trim/tree';
import { BRAND, setInBrand } from './brand';
import { LOCK } from './lock';
import { readSource } from './source';
import { IN_PACKAGE, MANUAL } from './toolchain';

const readme = (title: string) => `# ${title}

\`\`\`sh
npm start   # installs what is missing, then serves http://localhost:3000
npm test    # lint, types and tests
\`\`\`

Add a page with \`npm run generate\`, and build for production with \`npm run build\`.

The name and the logo are set in \`app/brand.ts\`, and the pages' colours in \`app/styles/tokens.css\`.

The manual comes with the toolchain, so it is there after the first install:

- [Architecture](${MANUAL}/architecture.md): where code goes
- [Commands and settings](${MANUAL}/reference.md)
- [The toolchain](${MANUAL}/toolchain.md): presets, monorepos, pnpm and Yarn, ejecting
- [Generators](${MANUAL}/generators.md)
- [Resources](${MANUAL}/resources.md): tables with their pages, fields, relations and your own logic
- [Use your own back end](${MANUAL}/back-end.md): an API that you have, its OpenAPI file and its sign-in
- [Add to your project](${MANUAL}/add-to-your-project.md): Sass, Tailwind, a UI kit, settings and more
- [Testing](${MANUAL}/testing.md), [error messages](${MANUAL}/troubleshooting.md), [debugging](${MANUAL}/debugging.md) and the [glossary](${MANUAL}/glossary.md)
- [Deployment](${MANUAL}/deployment.md)
- [Upgrading to a newer Bedplate](${MANUAL}/starter.md), on which this project is built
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

/** The new project's own files, before its user has changed anything. It still lacks the toolchain. */
export function deriveProject(name: string, without: readonly PartName[]): Tree {
  const own = [...readSource()].filter(([file]) => file !== LOCK && !IN_PACKAGE.test(file));
  const tree = removeParts(new Map(own), ['maintenance', ...without]);
  const title = name.replace(
    /(^|-)(.)/g,
    (_, dash, letter: string) => (dash ? ' ' : '') + letter.toUpperCase(),
  );

  tree.set(BRAND, Buffer.from(setInBrand(String(tree.get(BRAND)), 'name', `'${title}'`)));
  tree.set('README.md', Buffer.from(readme(title)));

  const manifest = readJson<Manifest>(tree, 'package.json');
  writeJson(tree, 'package.json', { ...manifest, name, version: '0.1.0', description: undefined });
  return tree;
}
