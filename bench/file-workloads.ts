// Whole files as their tools write them, each at a scale: 1 is the usual size, and 10 has ten times the elements.
import { coastline, FILLED_ICONS, iconFiles, random, STROKED_ICONS } from '../test/support/corpus.js';
import { times } from './large-workloads.js';

const NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"';
const next: () => number = random(3);

const upTo = (most: number): string => (most * next()).toFixed(3);
const page = (...lines: string[][]): string[] => [
  `<svg ${NAMESPACES} viewBox="0 0 960 500">\n${lines.flat().join('\n')}\n</svg>`,
];

function folder(path: string, scale: number): string[] {
  const files: string[] = iconFiles(path).map(({ svg }: { svg: string }) => svg);
  return times(scale * files.length, (i) => files[i % files.length]);
}

/** Every stroke has a color of its own, and so a style of its own. */
function penStroke(): string {
  const color = times(3, () => (16 + Math.floor(240 * next())).toString(16)).join('');
  const style = `fill:#${color};fill-opacity:1;stroke:#000000;stroke-width:0.264583;stroke-linejoin:miter`;
  return `<path style="${style}" d="m ${upTo(900)},${upTo(450)} c ${times(9, () => `${upTo(4)},-${upTo(4)}`).join(' ')} z"/>`;
}

const word = (): string =>
  times(3 + Math.floor(6 * next()), () => (10 + Math.floor(26 * next())).toString(36)).join('');

export const FILE_WORKLOADS: Record<string, (scale: number) => string[]> = {
  Lucide: (scale) => folder(STROKED_ICONS, scale),
  'Simple Icons': (scale) => folder(FILLED_ICONS, scale),
  map(scale) {
    const coast = coastline('50m');
    // The copies differ, so that none is read from what was kept of another.
    return page(
      ['<style>.land{fill:#ccc;stroke:#fff;stroke-width:.3}</style>'],
      times(4 * scale, (i) => `<path class="land" d="M${i} 0${coast}"/>`),
    );
  },
  'scatter plot': (scale) =>
    page(
      ['<defs><circle id="dot" r="2"/><clipPath id="axes"><rect width="960" height="500"/></clipPath></defs>'],
      ['<g clip-path="url(#axes)">'],
      times(20_000 * scale, () => `<use xlink:href="#dot" x="${upTo(960)}" y="${upTo(500)}" style="fill: #1f77b4"/>`),
      ['</g>'],
    ),
  drawing: (scale) =>
    page(
      times(
        400 * scale,
        () => `<g transform="matrix(.9,.1,-.1,.9,${upTo(40)},0)">${times(50, penStroke).join('\n')}</g>`,
      ),
    ),
  labels: (scale) =>
    page(
      times(
        3000 * scale,
        () =>
          `<text x="${upTo(960)}" y="${upTo(500)}" font-family="DejaVu Sans" font-size="6">${word()} ${word()}</text>`,
      ),
    ),
};
