import { addFeature } from './features';
import { addFolder, addMessage, type Project } from './folder';
import { toNames } from './names';
import type { Request } from './request';
import { pageFeature } from './templates/pageFeature';

const SEGMENT = /^([\p{L}\d][\p{L}\d._~-]*|:[A-Za-z]\w*)$/u;

export function toPath(typed: string) {
  const refuse = (reason: string) => new Error(`"${typed}" cannot be an address: ${reason}.`);
  if (/^[a-z]:[\\/]/i.test(typed)) {
    throw refuse('the shell has made a file name of it. Write two slashes, as in //orders');
  }
  const segments = typed.trim().split('/').filter(Boolean);
  if (!segments.every((segment) => SEGMENT.test(segment))) {
    throw refuse('write it like /orders or /orders/:id');
  }
  if (/^(api|assets)$/i.test(segments[0] ?? '')) throw refuse('the server answers there itself');
  return `/${segments.join('/')}`;
}

export function addPage(project: Project, request: Request) {
  const path = toPath(request.path ?? toNames(request.name).kebab);
  const page = addFolder(project, { ...request, path });

  // The nav would not know what to put in place of a parameter.
  const labelId = path.includes(':') ? undefined : `app.routes.${page.camel}`;
  if (labelId) addMessage(project, labelId, page.title);
  addFeature(project.draft, page, [path], pageFeature(page, path, labelId));
}
