// A font's "B" under five strokes. docs/strokes.md opens with the same code.
import { readFileSync } from 'node:fs';
import { basicStroke, controlPointsStroke, doubleStroke, nullStroke, sloppyStroke } from 'pathwright';
import { loadFont, textToPath } from 'pathwright/text';

const font = loadFont(readFileSync('node_modules/@fontsource/noto-sans/files/noto-sans-latin-700-normal.woff2'));
const letter = textToPath('B', { font, size: 180, x: 10, y: 150 });
const strokes = [
  basicStroke({ width: 4 }),
  nullStroke,
  doubleStroke({ width: 8, outlineWidth: 1.5 }),
  controlPointsStroke({ width: 1, radius: 2 }),
  sloppyStroke({ width: 2, sloppiness: 3 }),
];
const cells = strokes.map(
  (stroke, i) => `<path transform="translate(${140 * i})" d="${stroke(letter).toString({ precision: 1 })}"/>`,
);

export default function letterB(): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 172" style="background:white">${cells.join('')}</svg>`;
}
