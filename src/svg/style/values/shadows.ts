import { isColor } from './color.js';
import { DEFAULT_FONT_SIZE, Lengths } from './length.js';
import { partsOf, splitAt } from './tokens.js';

export interface Shadow {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly color: string;
}

const ANY_LENGTHS = new Lengths({ width: Number.NaN, height: Number.NaN }, DEFAULT_FONT_SIZE);

/** The value of text-shadow, topmost first. Undefined if it is invalid. */
export function parseShadows(text: string, lengths: Lengths = ANY_LENGTHS): Shadow[] | undefined {
  if (text.toLowerCase() === 'none') return [];
  const shadows: Shadow[] = [];
  for (const parts of splitAt(',', partsOf(text))) {
    const words = parts.map(String);
    const color = isColor(words[0] ?? '') ? words.shift() : isColor(words.at(-1) ?? '') ? words.pop() : undefined;
    const [x, y, blur = 0] = words.map((word) =>
      Number(word) ? Number.NaN : (lengths.resolve(word, Number.NaN) ?? Number.NaN),
    );
    if (words.length > 3 || !Number.isFinite(x + y) || !(blur >= 0)) return undefined;
    shadows.push({ x, y, blur, color: color ?? 'currentColor' });
  }
  return shadows;
}
