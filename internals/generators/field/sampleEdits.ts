import type { Draft } from '../draft';
import { quote } from '../format';
import type { Edit } from '../resource/edits';
import type { Existing } from '../resource/existing';
import type { Field } from '../resource/fields';
import { toList } from './places';

const SAMPLES: Partial<Record<Field['type'], string | number>> = {
  number: 7,
  integer: 7,
  money: 12.25,
  date: '2030-01-31',
  datetime: '2030-01-31T12:30',
  email: 'sample@example.test',
  url: 'https://example.test/',
};

/** A resource with a slice of its own has tests that spell their rows out. A required field has to be in them. */
export function sampleEdits(draft: Draft, { plural }: Existing, field: Field): Edit[] {
  const { name, label, type, options, isOptional } = field;
  if (isOptional || type === 'boolean') return [];
  const sample = options[0] ?? SAMPLES[type] ?? 'Sample';
  const literal = typeof sample === 'string' ? quote(sample) : sample;
  const value = `${name}: ${type === 'datetime' ? `new Date(${literal}).toISOString()` : literal}`;
  const rows = { SAVED: value, EDITED: value, TYPED: `${quote(label)}: ${quote(String(sample))}` };

  return [
    `app/containers/${plural.pascal}/tests/index.test.tsx`,
    `server/${plural.camel}/tests/api.test.ts`,
  ].flatMap((file) =>
    Object.entries(rows)
      .filter(([row]) => draft.read(file)?.includes(`const ${row} =`))
      .map(([row, code]) => ({ file, code, imports: [], ...toList(row) })),
  );
}
