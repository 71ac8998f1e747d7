// This imports no library, so that any entry may check its fonts.
import { wrongType } from '../geom/check.js';
import type { Font } from './font.js';

/** Not by `instanceof`: a font may come from the other module system's copy of the package. */
export function checkFont(name: string, font: Font): Font {
  if (typeof font?.typesetter !== 'function') throw wrongType(name, 'a font from loadFont in pathwright/text', font);
  return font;
}

export function checkFonts(name: string, fonts: readonly Font[] = []): readonly Font[] {
  if (!Array.isArray(fonts)) throw wrongType(name, 'an array of fonts from loadFont in pathwright/text', fonts);
  return [...fonts].map((font, i) => checkFont(`${name}[${i}]`, font));
}

/** A character as messages name it, such as `"é" (U+00E9)`. */
export function describeCharacter(text: string): string {
  const codes = Array.from(text, (each) => `U+${each.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`);
  return `${JSON.stringify(text.slice(0, 16))} (${codes.slice(0, 8).join(' ')})`;
}
