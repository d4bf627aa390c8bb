// Edits that users and `migrate` commonly made to lines that have since moved.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import decodeText from '../../../internals/decodeText';
import { moved, type Moves } from '../../../internals/migrated/moves';
import { BRAND, setInBrand } from '../../brand';
import { readAt } from '../../history';
import { listConflicts, sidesOf, stage } from '../conflicts';
import mergeList from '../mergeList';

const LITERAL = String.raw`(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")`;
const literalAfter = (start: string) => new RegExp(`(?<=${start}\\s*)${LITERAL}`);

export const read = (root: string, file: string) => decodeText(readFileSync(path.join(root, file)));

type Carry = (root: string, value: string, moves: Moves) => void;

const toBrand =
  (...keys: string[]): Carry =>
  (root, literal, moves) => {
    const file = moved(moves, BRAND);
    stage(
      root,
      file,
      keys.reduce((text, key) => setInBrand(text, key, literal), read(root, file)),
    );
  };

const toPort: Carry = (root, port) =>
  stage(root, 'package.json', read(root, 'package.json').replace(/(?<="port": )\d+/, port));

/** A file, what may have been edited in it, and where that goes. Without a place, it is built in now. */
const EDITS: [file: string, edited: RegExp, carry?: Carry][] = [
  ['internals/paths.ts', literalAfter('APP_NAME ='), toBrand('name')],
  [
    'app/components/Layout/messages.ts',
    literalAfter(String.raw`appName',\s*defaultMessage:`),
    toBrand('name'),
  ],
  [
    'internals/offline/manifest.ts',
    literalAfter('THEME_COLOUR ='),
    toBrand('themeColour', 'backgroundColour'),
  ],
  ['server/settings.ts', /(?<=PORT_RULE\)\s*\.default\()\d+/, toPort],
  ['server/app.ts', /^.*\baddOwnRoutes\b.*\n/gm],
  [
    'eslint.config.mjs',
    /^import \{ readFileSync.*\n|^\/\*\* The migrated files[^]*?\n\n|^.*\(UNCHECKED\),\n/gm,
  ],
];

/** Settles each conflict that comes from one of those alone. Returns the files. */
export function carryEdits(root: string, moves: Moves): string[] {
  return EDITS.flatMap(([usual, edited, carry]) => {
    const file = moved(moves, usual);
    const [ours, base = '', theirs = ''] = sidesOf(root, file)?.map(decodeText) ?? [];
    if (ours === undefined) return [];

    const [value, original = ''] = [ours, base].map((text) => text.match(edited)?.[0]);
    const merged = mergeList([ours.replace(edited, () => original), base, theirs]);
    if (value === undefined || value === original || merged === undefined) return [];
    stage(root, file, merged);
    carry?.(root, value, moves);
    return carry ? file : [];
  });
}

/** These work as they are, so an edited one is better kept than left as a conflict. */
const STILL_WORKS =
  /^((eslint|stylelint)\.config\.mjs|jest\.config\.js|bedplate\.config\.ts|README\.md|app\/public\/logo\.svg|app\/components\/Layout\/(Logo\.tsx|messages\.ts))$/;

const LAYOUT_STYLES = 'app/components/Layout/styles.module.css';
const LOGO_RULE = /^\.logo \{[^]*?^\}/m;

/** A drawing in the page takes its colours from this rule, which an image does not need. */
function keepLogoColours(root: string) {
  const [rule] = LOGO_RULE.exec(String(readAt(root, 'HEAD', LAYOUT_STYLES))) ?? [];
  const styles = readAt(root, ':0', LAYOUT_STYLES)?.toString();
  if (rule && styles)
    stage(
      root,
      LAYOUT_STYLES,
      styles.replace(LOGO_RULE, () => rule),
    );
}

/** The preset's two settings that keep the order of imports as it was. */
const withImportOrder = (config: string) =>
  config.replace(
    /^( *)(?='import-x\/extensions')/m,
    "$1'import-x/external-module-folders': ['node_modules', 'internals'],\n$1'import-x/internal-regex': '^testing/',\n$1",
  );

/** Keeps the user's side of those, and returns them. `isFirst`: the first release's settings no longer work. */
export function keepOwn(root: string, isFirst: boolean): string[] {
  const files = listConflicts(root).filter(
    (file) => STILL_WORKS.test(file) && !(isFirst && file.includes('.config.')),
  );
  return files.filter((file) => {
    const ours = readAt(root, ':2', file);
    if (ours) stage(root, file, ours);
    if (ours && file.endsWith('/Logo.tsx')) keepLogoColours(root);
    if (ours && file === 'eslint.config.mjs') stage(root, file, withImportOrder(decodeText(ours)));
    return ours;
  });
}
