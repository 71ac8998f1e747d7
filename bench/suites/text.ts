// 10,000 short labels, all different, as a chart tool writes them.
import { readSvg, transformSvg } from 'pathwright/svg';
import { loadFont, textToPath } from 'pathwright/text';
import { fontBytes, noto } from '../../test/support/fonts.js';
import { printTable } from '../timing.js';

const COUNT = 10_000;
const COLUMNS = 50;
const WORDS = ['Node', 'Office', 'Total', 'Week', 'Valve', 'Query', 'Depth'];

const labels = Array.from({ length: COUNT }, (_, i) => ({
  text: `${WORDS[i % WORDS.length]} ${i}`,
  x: 40 + 80 * (i % COLUMNS),
  y: 16 + 20 * Math.floor(i / COLUMNS),
}));
const source = [
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4000 4000">',
  ...labels.map(
    ({ text, x, y }) =>
      `<text x="${x}" y="${y}" text-anchor="middle" font-family="Noto Sans" font-size="12">${text}</text>`,
  ),
  '</svg>',
].join('\n');

type Font = ReturnType<typeof loadFont>;

const TASKS: Record<string, (font: Font) => unknown> = {
  textToPath: (font) => labels.map(({ text, x, y }) => textToPath(text, { font, size: 12, x, y, anchor: 'middle' })),
  readSvg: (font) => readSvg(source, { fonts: [font] }),
  transformSvg: (font) => transformSvg(source, { fonts: [font] }),
  'transformSvg, outline': (font) => transformSvg(source, { fonts: [font], outline: true }),
};

/** Each task loads the font anew, so that it finds nothing cached. */
function secondsFor(task: (font: Font) => unknown): number {
  const start = performance.now();
  task(loadFont(fontBytes(noto())));
  return (performance.now() - start) / 1000;
}

printTable(
  `${COUNT} labels in Noto Sans`,
  Object.entries(TASKS).map(([name, task]) => ({ task: name, seconds: secondsFor(task) })),
);
