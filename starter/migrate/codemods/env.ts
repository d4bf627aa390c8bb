import type { Editor } from '../editor';
import { field, isKind, keyOf, ofKind, parts } from '../syntax';
import type { Context } from './context';

function nameVariables(editor: Editor) {
  for (const declarator of ofKind(editor.root, 'variable_declarator')) {
    const [pattern, value] = [field(declarator, 'name'), field(declarator, 'value')];
    if (!isKind(pattern, 'object_pattern') || value?.text() !== 'process.env') continue;
    const names = parts(pattern).map((part) => keyOf(field(part, 'left') ?? part));
    if (!names.every((name) => /^\w+$/.test(name))) continue;
    editor.replace(value, `{ ${names.map((name) => `${name}: process.env.${name}`).join(', ')} }`);
  }
}

/** A variable is compiled in only where it is written as `process.env.NAME`. */
export function updateEnv({ project }: Context) {
  project.rewrite(
    'Wrote out the variables that were destructured from `process.env`',
    /\}\s*=\s*process\.env\b/,
    nameVariables,
    project.sources(/^app\//),
  );
}
