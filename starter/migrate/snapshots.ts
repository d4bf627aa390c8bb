import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { git } from '../../internals/trim/commands';
import type { Project } from './project';

const EFFECTS = 'TAKE|PUT|ALL|RACE|CALL|CPS|FORK|JOIN|CANCEL|SELECT|ACTION_CHANNEL|CANCELLED|FLUSH';

/** Each kind of change that the migration causes, with what hides it. */
const REASONS: [string, (snapshot: string) => string][] = [
  [
    "styled-components' generated names, which its Babel plugin used to choose",
    (text) =>
      text
        .replace(
          /\b(class(?:Name)?=\\?")([^"\\]*)/g,
          (_, start: string, names: string) =>
            start +
            names.replace(/((\S*sc-\S+|\S+-[a-z\d]{5,7}-\d+) ?)+([a-zA-Z]{4,7}\b)?/g, '').trim(),
        )
        .replace(
          /(ForwardRef\()?\b(styled\.\w+|Styled\(\w+\)|\w+__\w+)\)?|(?<=<\/?)ForwardRef(?=[\s>])/g,
          'Styled',
        ),
  ],
  [
    "the names of the libraries' wrapper components",
    (text) =>
      text
        .replace(
          /(?<=<\/?)(?:Memo|ForwardRef|Connect|with\w+|InjectIntl|Loadable\w*|Component|UNDEFINED|\[object Object\])[\w()]*/g,
          'Wrapper',
        )
        .replace(/\bMemoizedFormattedMessage/g, 'FormattedMessage'),
  ],
  [
    "the shape of redux-saga's effects",
    (text) =>
      text
        .replace(new RegExp(`^ *"(combinator": \\w+|type": "(${EFFECTS})"),\\r?\\n`, 'gm'), '')
        .replace(new RegExp(`"(${EFFECTS})":`, 'g'), '"payload":')
        .replace(/^ *"channel": (null|undefined),\r?\n/gm, ''),
  ],
  ["react-intl's default props", (text) => text.replace(/\s+values=\{(Object )?\{\}\}/g, '')],
  ['how Jest prints values', (text) => text.replace(/\b(Object|Array) (?=[{[])|\\+(?=")|\s+/g, '')],
];

function explain(before: string, after: string) {
  const hide = (text: string, reasons: typeof REASONS) =>
    reasons.reduce((rest, [, mask]) => mask(rest), text);
  const isCoveredBy = (reasons: typeof REASONS) => hide(before, reasons) === hide(after, reasons);
  if (!isCoveredBy(REASONS)) return undefined;
  const needed = REASONS.filter((reason) => !isCoveredBy(REASONS.filter((at) => at !== reason)));
  return needed.map(([why]) => why).join('; ') || 'white space';
}

/** Updates the snapshots whose every change has a known reason. Any other may be a fault, and stays. */
export function updateSnapshots(root: string, project: Project) {
  const snapshots = project.list(/^app\/.*__snapshots__\/[^/]+\.snap$/);
  const testOf = (file: string) => file.replace(/__snapshots__\/(.*)\.snap$/, '$1');
  const tests = snapshots.map(testOf).filter(project.has);
  if (tests.length === 0) return;

  console.log('Running the tests that have snapshots…');
  const jest = ['node_modules/jest/bin/jest.js', '--updateSnapshot', '--ci=false', '--forceExit'];
  const { signal, error } = spawnSync(process.execPath, [...jest, '--runTestsByPath', ...tests], {
    cwd: root,
    stdio: 'ignore',
    timeout: 600_000,
  });
  if (signal && !error) throw new Error('The tests were interrupted.');

  for (const file of snapshots) {
    const place = path.join(root, file);
    const [before, after] = [
      project.read(file),
      existsSync(place) ? readFileSync(place, 'utf8') : '',
    ];
    if (before.replaceAll('\r', '') === after.replaceAll('\r', '')) continue;
    const reason = explain(before, after);
    if (reason) {
      project.write(file, after);
      project.report.listed('Snapshots updated', `${file}: ${reason}`);
    } else {
      project.report.leave({
        file,
        why: 'This snapshot no longer matches, for no reason that the migration knows.',
        how: 'Read the difference in `npx jest`, and accept it with `npx jest -u`.',
      });
    }
  }
  // Also takes back whatever else the tests have written.
  git(root, ['checkout', '--quiet', '--', '.']);
  git(root, ['clean', '--force', '--quiet', '--', '*.snap']);
}
