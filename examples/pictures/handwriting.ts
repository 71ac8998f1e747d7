// One word from a simulated pen and mouse: the samples, and what freehand makes of them.
import { type FreehandOptions, freehand } from 'pathwright';
import { type Device, handwriting } from './parts/handwriting.js';
import { drawPage } from './parts/page.js';

const SCALE = 1.4;
const CELL = { width: 420, height: 190 };
const PEN: Device = { count: 300, hasPressure: true, scale: SCALE };
const MOUSE: Device = { count: 160, rounds: true, scale: SCALE };

const drawn = (device: Device, options: FreehandOptions): string =>
  `<path d="${freehand(handwriting(device), options).toString({ precision: 1 })}"/>`;

export default function picture(): string {
  const dots = handwriting(MOUSE).map(([x, y]) => `M${x} ${y}h0`);
  const cells = Object.entries({
    'Samples from a mouse, in whole pixels': `<path d="${dots.join('')}" stroke="#3b4fd8" stroke-width="3" stroke-linecap="round"/>`,
    'The width follows their speed': drawn(MOUSE, { width: 7 }),
    'A pen, with pressure': drawn(PEN, { width: 6 }),
    'The same, with thinning: 1 and taper: 50': drawn(PEN, { width: 6, thinning: 1, taper: 50 }),
  }).map(([label, drawing], i) => {
    const corner = [16 + (i % 2) * CELL.width, 32 + Math.floor(i / 2) * CELL.height];
    return `<g transform="translate(${corner.join(' ')})"><text y="-10" fill="#5d6372">${label}</text>${drawing}</g>`;
  });
  return drawPage(cells, 2 * CELL.width, 2 * CELL.height);
}
