// The Unicode bidirectional algorithm: which characters run from right to left, and the order in which they then stand.
import bidiFactory, { type Bidi } from 'bidi-js';
import { isPlain } from './characters.js';

export type Direction = 'ltr' | 'rtl';

/** bidi-js takes each half of a surrogate pair for a Latin letter. So it is given one of these, of the character's type. */
const STAND_INS: Readonly<Record<string, string>> = {
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '#',
  ON: '!',
  NSM: '\u0300',
  BN: '\u200b',
};

let bidi: Bidi | undefined;

/** The level of each UTF-16 unit. An odd one runs from right to left. */
export function levelsOf(text: string, direction: Direction): Uint8Array {
  if (direction === 'ltr' && isPlain(text)) return new Uint8Array(text.length);
  bidi ??= bidiFactory();
  const { getBidiCharTypeName: typeOf } = bidi;
  const standIn = (character: string): string => (STAND_INS[typeOf(character)] ?? 'a').repeat(2);
  return bidi.getEmbeddingLevels(text.replace(/[\u{10000}-\u{10ffff}]/gu, standIn), direction).levels;
}

/** A bracket or the like faces the other way in text that runs from right to left. */
export function mirrored(character: string): string {
  return bidi?.getMirroredCharacter(character) ?? character;
}

/** From left to right. Rule L2: for each level from the highest down, every run at or above it is reversed. */
export function inVisualOrder<T extends { readonly level: number }>(items: readonly T[]): T[] {
  const ordered = [...items];
  for (let level = items.reduce((most, item) => Math.max(most, item.level), 0); level > 0; level--)
    for (let start = 0; start < ordered.length; start++) {
      let end = start;
      while (end < ordered.length && ordered[end].level >= level) end++;
      for (let a = start, b = end - 1; a < b; a++, b--) [ordered[a], ordered[b]] = [ordered[b], ordered[a]];
      start = end;
    }
  return ordered;
}
