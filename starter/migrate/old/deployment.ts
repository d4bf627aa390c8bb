import type { Manifest } from '../../../internals/trim/manifest';
import { readJson } from '../../../internals/trim/tree';
import { findLines, numberLines } from '../excerpt';
import { scriptsCalledBy } from '../packages/manifest';
import type { Project } from '../project';
import type { OldApp } from './recognise';

const DEPLOYS =
  /(^|\/)((Proc|Docker|Make|Jenkins)file[^/]*|(ecosystem|pm2)\.[^/]*)$|\.(ya?ml|toml|sh|service|dockerfile)$/i;

const OLD_SERVER = /\b(node|nodemon|pm2 start|script)\b.*[\s'"/]server(\/index)?(\.js)?(?![\w./-])/;
const OLD_NODE = /\bnode(js|_js)?([-_]version)?['"]?\s*[:=]\s*['"]?v?(1?\d)(?!\d)/i;

/** Names the lines of the app's pipelines and images that the migration breaks. Call it last. */
export function reportDeployment(project: Project, old: OldApp) {
  const { scripts } = readJson<Manifest>(project.files, 'package.json');
  const isGone = (name: string) => name in (old.manifest.scripts ?? {}) && !(name in scripts);
  const checks: [(line: string) => boolean, string, string][] = [
    [
      (line) => OLD_SERVER.test(line),
      'This starts the old server, which is gone.',
      'After `npm run build`, start it with `npm run start:prod`.',
    ],
    [
      (line) => scriptsCalledBy(line).some(isGone) || /(?<![\w-])internals\//.test(line),
      'This uses a script of the old toolchain, which is gone.',
      'The manual’s reference.md lists the scripts that there are now.',
    ],
    [(line) => OLD_NODE.test(line), 'This Node is too old.', 'Use 20.19 or later.'],
  ];

  for (const file of project.list(DEPLOYS)) {
    const text = project.read(file);
    for (const [isBroken, why, how] of checks) {
      const found = findLines(text, (line) => !/^\s*#/.test(line) && isBroken(line));
      if (found.length === 0) continue;
      project.report.leave({ file, line: found[0], why, how, lines: numberLines(text, found) });
    }
  }
}
