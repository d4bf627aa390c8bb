import { trimTranslations } from '../../internals/trim/translations';
import type { Tree } from '../../internals/trim/tree';
import { readAt } from '../history';

const FOLDER = 'app/containers/HomePage';
const PAGE = `${FOLDER}/index.tsx`;
const PLACEHOLDER = [PAGE, `${FOLDER}/styles.module.css`, `${FOLDER}/tests/index.test.tsx`];

/** A blank project's home page is a placeholder. Once its owner has edited it, a newer one is of no use. */
export function withOwnHomePage(fresh: Tree, root: string, base: Tree): Tree {
  const given = base.get(PAGE);
  if (!given || readAt(root, 'HEAD', PAGE)?.equals(given)) return fresh;

  const template = new Map(fresh);
  for (const file of PLACEHOLDER) {
    const earlier = base.get(file);
    if (earlier) template.set(file, earlier);
    else template.delete(file);
  }
  trimTranslations(fresh, template, undefined);
  return template;
}
