import { MANUAL } from '../toolchain';
import { codeBlock } from './excerpt';
import type { Outcome } from './tryBuild';

export interface Item {
  file: string;
  line?: number;
  why: string;
  how: string;
  /** The user's own text that this is about. */
  lines?: readonly string[];
}

const NEXT_STEPS = [
  'Click through the app with the console open. React 18 also batches the updates in promises and timers.',
  'Move CI and deployment to Node 20.19 or later. `npm run build` writes to build/.',
  'Narrow `contentSecurityPolicy` in bedplate.config.ts to the hosts that you use.',
  'Turn lint and types on, a folder at a time, by taking it out of .prettierignore and tsconfig.json.',
  'Let console warnings fail tests: `failOnConsole` in jest.config.js.',
  'Wrap the app in StrictMode, in app/utils/mount.tsx.',
  'Set a `budget` in bedplate.config.ts.',
  `Read the manual, which is in ${MANUAL}. Begin with migration.md.`,
];

export const REPORT_FILE = 'MIGRATION.md';

const count = (files: readonly string[]) =>
  files.length === 1 ? files[0] : `${files.length} files`;

/** A long row of tests with one cause says no more than its start does. */
function listPlaces(places: readonly string[]) {
  const inTests = places.filter((place) => place.includes('/tests/')).slice(3);
  const shown = places.filter((place) => !inTests.includes(place)).join(', ');
  return inTests.length > 0 ? `${shown}, and ${inTests.length} more tests` : shown;
}

function describe(outcome: Outcome) {
  if (outcome.status === 'built') return '**The app builds.** `npm run build` succeeded.';
  if (outcome.status === 'skipped') return `**The app was not built**: ${outcome.why}`;
  const which = outcome.errors > 1 ? `The first of ${outcome.errors} errors` : 'The cause';
  return `**The build fails.** ${which}, from \`npm run build\`:\n\n${codeBlock(outcome.cause)}`;
}

/** What the migration did, and what it leaves to a person. */
export class Report {
  outcome: Outcome = { status: 'skipped', why: 'this is a dry run.' };
  private readonly items: Item[] = [];
  private readonly changes: string[] = [];
  private readonly lists = new Map<string, string[]>();

  changed(what: string, files?: readonly string[]) {
    this.changes.push(files ? `${what} (${count(files)})` : what);
  }

  /** An entry in a list of its own, such as that of the removed tests. */
  listed(heading: string, entry: string) {
    this.lists.set(heading, [...(this.lists.get(heading) ?? []), entry]);
  }

  leave(item: Item) {
    this.items.push(item);
  }

  /** Places with one cause share its explanation. */
  private listItems() {
    const places = new Map<string, Set<string>>();
    for (const { file, line = 1, why, how, lines } of this.items) {
      const text = [why, how, ...(lines ? [codeBlock(lines)] : [])].join('\n');
      places.set(text, (places.get(text) ?? new Set<string>()).add(`${file}:${line}`));
    }
    return [...places].map(([text, at], index) => {
      const marker = `${index + 1}. `;
      const item = `${marker}${listPlaces([...at])}\n${text}`;
      return item.replaceAll('\n', `\n${' '.repeat(marker.length)}`);
    });
  }

  toString() {
    const items = this.listItems();
    const bullets = (lines: readonly string[]) => lines.map((line) => `- ${line}`);
    const sections: [string, string[]][] = [
      ['What changed', bullets(this.changes)],
      ...[...this.lists].map(([heading, lines]): [string, string[]] => [heading, bullets(lines)]),
      [`To look at (${items.length})`, items.length > 0 ? items : ['Nothing.']],
      ['Optional next steps', NEXT_STEPS.map((step, index) => `${index + 1}. ${step}`)],
    ];
    const body = sections.map(([heading, lines]) => `## ${heading}\n\n${lines.join('\n')}\n`);
    return ['# Migration to Bedplate\n', `${describe(this.outcome)}\n`, ...body].join('\n');
  }
}
