import { inlineCode } from '../excerpt';
import type { Project } from '../project';
import type { OldApp } from './recognise';

const PARTS = ['internals/webpack', 'internals/testing', 'internals/mocks', 'server'];

/** Says where the app had no settings to carry over. Call it before anything is removed. */
export function reportMissingParts(project: Project, old: OldApp) {
  const missing = PARTS.filter((part) => project.list(new RegExp(`^${part}/`)).length === 0);
  if (missing.length === 0) return;
  project.report.changed(
    `The app has no ${missing.join(', ')}, so it gets the stock settings there`,
  );
  if (missing[0] !== 'internals/webpack') return;

  const scripts = Object.values(old.manifest.scripts ?? {}).join(' ');
  const isConfig = (file: string) =>
    /(^|\/)webpack\b/.test(file) && (scripts.includes(file) || !file.includes('/'));
  for (const file of project.code(/./).filter(isConfig)) {
    project.report.leave({
      file,
      why: 'This webpack configuration is not in internals/webpack, and was not read.',
      how: 'Put what the app needs of it into `oldBuild` in bedplate.config.ts.',
    });
  }
  for (const file of project.sources(/^app\//)) {
    const text = project.read(file);
    for (const { 0: name, index } of text.matchAll(/process\.env\.(?!NODE_ENV\b|PUBLIC_)\w+/g)) {
      project.report.leave({
        file,
        line: text.slice(0, index).split('\n').length,
        why: `The stock settings do not give the page ${inlineCode(name)}.`,
        how: 'If it is no secret, add its name to `env` in `oldBuild`, in bedplate.config.ts.',
      });
    }
  }
}
