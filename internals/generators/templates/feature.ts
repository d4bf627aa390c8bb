import type { Names } from '../names';
import type { Kind, Options } from '../request';

/** What the templates are filled with. */
export interface Feature extends Names, Options {
  kind: Kind;
  path?: string;
}

/** A reducer or a saga comes with a small counter, which shows the way from a click to the store. */
export const hasActions = ({ reducer, saga }: Feature) => Boolean(reducer || saga);

export function textsOf(feature: Feature) {
  const texts = {
    title: feature.title,
    intro: feature.kind === 'page' && 'This page is ready for its content.',
    increment: hasActions(feature) && 'Add one',
  };
  return Object.entries(texts).flatMap(([key, text]) =>
    text ? [{ key, id: `app.${feature.pascal}.${key}`, text }] : [],
  );
}
