import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import decodeText from '../../../internals/decodeText';
import { git } from '../../../internals/trim/commands';
import { readAt } from '../../history';
import { listConflicts, sidesOf, stage } from '../conflicts';
import { mergeBoardRoutes } from './boardRoutes';
import { readOwnRoutes } from './routes';

const ROUTES = 'app/routes.ts';
const FEATURES = 'app/features.ts';
const SCHEMES = 'app/components/Layout/schemes.ts';
const BOARD = 'server/board/index.ts';
const BUDGET = 'internals/build/budget.ts';

const WHAT_MOVED = `What moved:
- Each feature is one folder under app/containers, listed in app/features.ts. A page's route is in
  its feature.ts, and the colour schemes are in app/components/Layout/schemes.ts.
- Types and rules that the server uses too are in app/shared.
- Accounts are in server/accounts, and the database in server/database. Your migrations stay where they are.
- The old import paths still work.
- The budget moved from ${BUDGET} to bedplate.config.ts, where none is set: the
  build only reports the size. Coverage thresholds are gone from jest.config.js too.`;

/** Where an edit to one of these belongs now. */
const NEW_PLACES: Record<string, string> = {
  [ROUTES]: "Take the new version, and put each of your routes into its page's feature.ts.",
  [BUDGET]: 'Take the new version, and set `budget` in bedplate.config.ts.',
  'app/containers/App/index.tsx':
    'Take the new version, and add your items as `bar`, `nav`, `footer` or `overlay` of a feature.',
  'app/configureStore.ts':
    'Take the new version, and add yours as `middleware`, `enhancers` or `reducers` of a feature.',
  'app/Providers.tsx': 'Take the new version, and add yours as the `provider` of a feature.',
  'internals/webpack/config.ts':
    'Take the new version, and see the manual’s add-to-your-project.md.',
  'server/securityHeaders.ts':
    'Take the new version, and set `contentSecurityPolicy` in bedplate.config.ts.',
};

const takeTheirs = (root: string, file: string) =>
  git(root, ['checkout', 'MERGE_HEAD', '--', file]);

function listFeature(list: string, folder: string, goesFirst: boolean) {
  if (list.includes(`'containers/${folder}/feature'`)) return list;
  // The suffix keeps a page called Export or Features from taking a name that is not free.
  const name = `${folder.charAt(0).toLowerCase()}${folder.slice(1)}Feature`;
  const imported = list.replace(
    /\n\n/,
    `\nimport ${name} from 'containers/${folder}/feature';\n\n`,
  );
  return imported.replace(goesFirst ? /^(?= {2}homePage,)/m : /^(?=\];)/m, `  ${name},\n`);
}

function moveRoutes(root: string, base: string): string[] {
  const [ours, before] = ['HEAD', base].map((commit) =>
    decodeText(readAt(root, commit, ROUTES) ?? Buffer.alloc(0)),
  );
  const hasFolder = (name: string) =>
    git(root, ['ls-tree', 'HEAD', `app/containers/${name}`]) !== '';
  const own =
    ours && before && ours !== before ? readOwnRoutes(ours, before, hasFolder) : undefined;
  const fileOf = (folder: string) => `app/containers/${folder}/feature.ts`;
  const isTaken = (folder: string) =>
    folder !== 'HomePage' && existsSync(path.join(root, fileOf(folder)));
  if (!own || own.features.some(({ folder }) => isTaken(folder))) return [];

  const read = (file: string) => decodeText(readFileSync(path.join(root, file)));
  const { schemes, features } = own;
  takeTheirs(root, ROUTES);
  if (schemes)
    stage(
      root,
      SCHEMES,
      read(SCHEMES).replace(schemes.from, () => schemes.to),
    );

  return features.map(({ folder, code, goesFirst }) => {
    stage(root, fileOf(folder), code);
    stage(root, FEATURES, listFeature(read(FEATURES), folder, goesFirst));
    return `Your route from ${ROUTES} is now in ${fileOf(folder)}.`;
  });
}

function moveBudget(root: string): string[] {
  const [ours = '', base = ''] = sidesOf(root, BUDGET)?.map(decodeText) ?? [];
  const line = /^export const BUDGET = ([\d_]+).*/m;
  const bytes = line.exec(ours)?.[1];
  if (!bytes || ours.replace(line, '') !== base.replace(line, '')) return [];

  takeTheirs(root, BUDGET);
  return [
    `You had edited ${BUDGET}. To keep that limit, put \`budget: ${bytes}\` into bedplate.config.ts, after a look at what \`npm run build\` reports now.`,
  ];
}

/** Carries the user's edits from the first release's layout over, and returns what to tell them. */
export function leaveFirstLayout(root: string, base: string): string[] {
  const board = mergeBoardRoutes(sidesOf(root, BOARD)?.map(decodeText) ?? []);
  if (board) stage(root, BOARD, board);

  const notes = [WHAT_MOVED, ...moveRoutes(root, base), ...moveBudget(root)];
  const advice = listConflicts(root).flatMap((file) =>
    NEW_PLACES[file] ? `${file}: ${NEW_PLACES[file]}` : [],
  );
  return [...notes, ...advice];
}
