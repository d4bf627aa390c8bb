import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { attributesOf, refreshExcerpts } from './excerpts';
import { anchorsOf, FENCE, findAll, proseOf, readText } from './markdown';

const REFRESH = 'npx tsx maintenance/lessons/refresh.ts';
/** A path is checked if it starts in one of these. One with `*`, `<name>` or `…` is a pattern. */
const PATH =
  /`((?:app|docs|exercises|internals|maintenance|server|starter|\.bedplate|\.ci|\.github|\.githooks)\/[\w./-]*)`/g;

interface Page {
  root: string;
  file: string;
  text: string;
}

/** `existsSync` alone would accept the wrong case of letters on macOS and Windows. */
const exists = (file: string) =>
  existsSync(file) && readdirSync(path.dirname(file)).includes(path.basename(file));

function checkExcerpts({ root, file, text }: Page) {
  const isLesson = path.basename(path.dirname(file)) === 'lessons';

  return [...text.matchAll(FENCE)].flatMap(([block, , opening = '']) => {
    const { from } = attributesOf(opening);
    if (!from) {
      const isCode = /^([jt]sx?|css|(java|type)script)\b/.test(opening);
      return isLesson && isCode ? ['Code in a lesson needs from="a file".'] : [];
    }
    try {
      const isCurrent = refreshExcerpts(root, block) === block;
      return isCurrent ? [] : [`The excerpt of ${from} is out of date. Run \`${REFRESH}\`.`];
    } catch (error) {
      return [(error as Error).message];
    }
  });
}

/** A reader does not see what follows the opening fence. */
function checkTargets({ text }: Page) {
  return [...text.matchAll(FENCE)].flatMap(({ 2: opening = '', index }) => {
    const { to } = attributesOf(opening);
    const paragraph = text.slice(0, index).trimEnd().split('\n\n').at(-1);
    return to && !paragraph?.includes(`\`${to}\``) ? [`Name ${to} just above its block.`] : [];
  });
}

function checkPaths({ root, text }: Page) {
  const examples = findAll(text, /<!-- example paths: ([^]*?) -->/g).flatMap((list) =>
    list.split(/\s+/),
  );
  const isExample = (name: string) => examples.some((start) => `${name}/`.startsWith(`${start}/`));

  return findAll(proseOf(text), PATH)
    .filter((name) => !isExample(name) && !exists(path.join(root, name)))
    .map((name) => `There is no ${name}.`);
}

function checkLinks({ file, text }: Page) {
  const prose = proseOf(text).replace(/`[^`\n]*`/g, '');

  return findAll(prose, /\]\((?![a-z]+:)([^)\s]+)/g).flatMap((link) => {
    const [address, anchor] = decodeURI(link).split('#');
    const target = address ? path.resolve(file, '..', address) : file;
    if (!exists(target)) return [`The link to ${link} leads nowhere.`];
    const isLost =
      anchor && target.endsWith('.md') && !anchorsOf(readText(target)).includes(anchor);
    return isLost ? [`The link to ${link} names no heading.`] : [];
  });
}

function checkScripts({ root, text }: Page) {
  const { scripts } = JSON.parse(readText(path.join(root, 'package.json'))) as { scripts: object };
  return findAll(text, /\bnpm (?:run (?:-\S+ )*|(?=(?:start|test)\b))(\w+(?:[:-]\w+)*)/g)
    .filter((name) => !Object.hasOwn(scripts, name))
    .map((name) => `package.json has no script "${name}".`);
}

/** What `name`, a Markdown file under `root`, says that the project no longer bears out. */
export default function checkPage(root: string, name: string): string[] {
  const file = path.join(root, name);
  const page = { root, file, text: readText(file) };
  const checks = [checkExcerpts, checkTargets, checkPaths, checkLinks, checkScripts];
  return checks.flatMap((check) => check(page));
}
