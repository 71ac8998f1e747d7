// Which families stand for a generic name, or in place of one that is missing.

/** The usual defaults of browsers, best first. Any other face of the kind comes after them. */
const GENERIC_FAMILIES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    serif: ['Times New Roman', 'Times', 'Liberation Serif', 'Tinos', 'Noto Serif', 'DejaVu Serif', 'Georgia'],
    'sans-serif': ['Arial', 'Helvetica', 'Liberation Sans', 'Arimo', 'Noto Sans', 'DejaVu Sans', 'Roboto', 'Inter'],
    monospace: ['Menlo', 'Consolas', 'DejaVu Sans Mono', 'Courier New', 'Liberation Mono', 'Noto Sans Mono'],
    cursive: ['Comic Sans MS', 'Apple Chancery'],
    fantasy: ['Impact', 'Papyrus'],
    'system-ui': ['Segoe UI', 'SF Pro', 'Helvetica Neue', 'Roboto', 'Noto Sans', 'DejaVu Sans'],
    math: ['Cambria Math', 'STIX Two Math', 'Latin Modern Math', 'DejaVu Math TeX Gyre'],
  }),
);

/** Families that were drawn to the same widths, so that one can replace another and keep the layout. */
const TWINS: readonly (readonly [generic: string, ...families: string[]])[] = [
  ['sans-serif', 'Arial', 'Helvetica', 'Liberation Sans', 'Arimo', 'Nimbus Sans', 'ArialMT'],
  ['serif', 'Times New Roman', 'Times', 'Liberation Serif', 'Tinos', 'Nimbus Roman', 'Times-Roman'],
  ['monospace', 'Courier New', 'Courier', 'Liberation Mono', 'Cousine', 'Nimbus Mono PS'],
  ['sans-serif', 'Calibri', 'Carlito'],
  ['serif', 'Cambria', 'Caladea'],
  ['sans-serif', 'Bitstream Vera Sans', 'DejaVu Sans'],
];

/** Other spellings of generic names. Inkscape and fontconfig write the first three. */
const GENERIC_ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    sans: 'sans-serif',
    sansserif: 'sans-serif',
    mono: 'monospace',
    'ui-sans-serif': 'sans-serif',
    'ui-serif': 'serif',
    'ui-monospace': 'monospace',
  }),
);

/** Names match whatever their case and spaces. */
export function keyOf(name: string): string {
  return name.toLowerCase().replaceAll(' ', '');
}

/** The generic family that a name spells, if any. */
export function genericNamed(name: string): string | undefined {
  const key = keyOf(name);
  return GENERIC_FAMILIES.has(key) ? key : GENERIC_ALIASES.get(key);
}

export function usualFamilies(generic: string): readonly string[] {
  return GENERIC_FAMILIES.get(generic) ?? [];
}

/** The families that fit in place of one, and the kind that it is of, as far as its name tells. */
export function standInsFor(name: string): { twins: string[]; generic: string } {
  const [generic, ...twins] = TWINS.find((row) => row.slice(1).some((twin) => keyOf(twin) === keyOf(name))) ?? [];
  const isSerif = /serif|times|georgia|garamond/i.test(name) && !/sans/i.test(name);
  const guess = /mono|code|consol/i.test(name) ? 'monospace' : isSerif ? 'serif' : 'sans-serif';
  return { twins, generic: generic ?? guess };
}
