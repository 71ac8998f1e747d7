// One icon under four pointers. It is lit where the hit test says so.
import { readFileSync } from 'node:fs';
import { readSvg, visibleInk } from 'pathwright/svg';
import { drawRow } from '../sheet/row.js';

const ZOOM = 4.5;
const ARROW = 'l0 17l4.2 -3.8l3 6.6l2.8 -1.3l-3 -6.4l5.6 -.4z';
const POINTERS = [
  { name: 'on the ink', x: 15.5, y: 12, tolerance: 0 },
  { name: 'in the hole', x: 11.3, y: 7, tolerance: 0 },
  { name: 'beside it', x: 21, y: 8.5, tolerance: 0 },
  { name: 'with a tolerance', x: 21, y: 8.5, tolerance: 2.6 },
];

export default function pointer(): string {
  const icon = readSvg(readFileSync(new URL('../hover/pin.svg', import.meta.url)));
  const ink = visibleInk(icon).map(({ path }) => path.toString({ precision: 2 }));
  const cells = POINTERS.map(({ name, x, y, tolerance }): [string, string] => {
    const isLit = icon.hitTest(x, y, { tolerance, visible: true }) !== undefined;
    const parts = [
      `<path d="${ink.join('')}" transform="scale(${ZOOM})" fill="${isLit ? '#2457d6' : '#c3c8d4'}"/>`,
      `<circle cx="${x * ZOOM}" cy="${y * ZOOM}" r="${(tolerance * ZOOM).toFixed(1)}" fill="none" stroke="#1b1e27" stroke-dasharray="2 2"/>`,
      `<path d="M${x * ZOOM} ${y * ZOOM}${ARROW}" fill="#1b1e27" stroke="white" stroke-linejoin="round"/>`,
    ];
    return [name, `<g transform="translate(16 10)">${parts.join('')}</g>`];
  });
  return drawRow(cells, 140, 152);
}
