import type { CSSProperties } from 'react';

/** From light to dark. Each has a contrast of 3:1 with the page at every hue, in its theme. */
const SHADES = [
  { light: 0.61, dark: 0.83 },
  { light: 0.52, dark: 0.74 },
  { light: 0.42, dark: 0.63 },
] as const;

type Colour = [hue: number, shade: number];

/** The common languages are kept apart, and near the colours that people know them by. */
const KNOWN = new Map<string, Colour>([
  ['C', [275, 2]],
  ['C#', [150, 2]],
  ['C++', [0, 0]],
  ['CSS', [305, 1]],
  ['Dart', [180, 0]],
  ['Go', [205, 0]],
  ['HTML', [32, 1]],
  ['Java', [70, 2]],
  ['JavaScript', [95, 0]],
  ['Kotlin', [325, 0]],
  ['PHP', [290, 0]],
  ['Python', [220, 2]],
  ['Ruby', [15, 2]],
  ['Rust', [58, 1]],
  ['Shell', [135, 0]],
  ['Swift', [40, 0]],
  ['TypeScript', [258, 1]],
  ['Vue', [162, 1]],
]);

/** Any other gets its colour from its name, and so has the same one in every list. */
function fromName(language: string): Colour {
  let hash = 0;
  for (const letter of language) hash = (hash * 31 + letter.charCodeAt(0)) % 65_521;
  // The golden angle sends names that differ by a letter far apart.
  return [Math.round(hash * 137.5) % 360, hash % SHADES.length];
}

/** A `style` that sets `--language`. */
export default function languageColour(language: string) {
  const [hue, shade] = KNOWN.get(language) ?? fromName(language);
  const { light, dark } = SHADES[shade] ?? SHADES[0];
  const colour = `light-dark(oklch(${light} 0.15 ${hue}), oklch(${dark} 0.125 ${hue}))`;
  return { '--language': colour } as CSSProperties;
}
