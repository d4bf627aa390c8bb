import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import type { Draft } from '../draft';
import { upperFirst } from '../names';
import { findAll, parse, property, stringOf, variable } from '../syntax';
import { accessIn } from './access';
import type { Target } from './fields';

/** A resource that the project has, as its files describe it today. */
export interface Existing extends Target {
  One: string;
  /** False for one that has a reducer and sagas of its own, and not those of containers/Resource. */
  isShared: boolean;
}

function foldersIn(draft: Draft, parent: string) {
  const full = path.join(draft.root, parent);
  const drafted = draft.changes().filter(({ file }) => file.startsWith(`${parent}/`));
  return [
    ...(existsSync(full) ? readdirSync(full) : []),
    ...drafted.map(({ file }) => file.split('/')[2] ?? ''),
  ];
}

/** The first `name: 'text'` in a file. */
function textIn(draft: Draft, file: string, name: string) {
  const objects = findAll(parse(file, draft.read(file) ?? ''), ts.isObjectLiteralExpression);
  return objects.map((object) => stringOf(property(object, name))).find(Boolean);
}

function titleIn(source: ts.SourceFile, one: string) {
  const objectOf = (name: string) => {
    const declaration = variable(source, name);
    return declaration && findAll(declaration, ts.isObjectLiteralExpression)[0];
  };
  const description = objectOf(`${one}Description`);
  if (description) return stringOf(property(description, 'title'));
  const rules = objectOf(`${one}Rules`)?.properties.filter(ts.isPropertyAssignment);
  return rules
    ?.find(({ initializer }) => initializer.getText().startsWith('text('))
    ?.name.getText();
}

function read(draft: Draft, camel: string, containers: string[]): Existing | undefined {
  const file = `app/shared/${camel}/rules.ts`;
  const pascal = containers.find((name) => name.toLowerCase() === camel.toLowerCase());
  const code = pascal && draft.has(file) ? (draft.read(file) ?? '') : '';
  const [, One, one] = /\btype (\w+)Values =\s*ValuesOf<\s*typeof (\w+)Rules\s*>/.exec(code) ?? [];
  if (!pascal || !one) return undefined;

  const hasTable = draft.has(`server/${camel}/tables.ts`);
  const hasBackEnd = draft.has(`app/shared/${camel}/backEnd.ts`);
  const feature = `app/containers/${pascal}/feature.ts`;
  const first = textIn(draft, feature, 'path');
  return {
    one,
    One: One ?? upperFirst(one),
    plural: { camel, pascal },
    path: first?.replace(/\/(new|:id)$/, '') ?? `/${camel}`,
    hasBackEnd,
    lacksPages:
      hasBackEnd && (/\/(new|:id)$/.test(first ?? '') || !draft.read(feature)?.includes('/:id')),
    table: hasTable ? textIn(draft, `server/${camel}/index.ts`, 'table') : undefined,
    access: hasTable ? accessIn(draft.read(`server/${camel}/policy.ts`)) : undefined,
    title: titleIn(parse(file, code), one),
    isShared: draft.has(`app/containers/${pascal}/resource.ts`),
  };
}

/** By the name of one, such as `Customer`. */
export function findResources(draft: Draft) {
  const containers = foldersIn(draft, 'app/containers');
  const found = foldersIn(draft, 'app/shared').flatMap(
    (name) => read(draft, name, containers) ?? [],
  );
  return new Map(found.map((resource) => [resource.One, resource]));
}
