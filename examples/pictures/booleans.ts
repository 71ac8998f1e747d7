// Each boolean operation and offset on the same two shapes, with the vertices of the result.
import { intersect, offsetPath, type Path, subtract, union, xor } from 'pathwright';
import { drawRow } from '../sheet/row.js';

const DISC = 'M84 46A34 34 0 0 1 16 46A34 34 0 0 1 84 46Z';
const TRIANGLE = 'M66 36L116 104H30Z';

const RESULTS: Record<string, Path> = {
  union: union(DISC, TRIANGLE),
  intersect: intersect(DISC, TRIANGLE),
  subtract: subtract(DISC, TRIANGLE),
  xor: xor(DISC, TRIANGLE),
  'offsetPath, 8': offsetPath(union(DISC, TRIANGLE), 8, { join: 'round' }),
  'offsetPath, −8': offsetPath(union(DISC, TRIANGLE), -8),
};

export default function booleans(): string {
  const cells = Object.entries(RESULTS).map(([name, path]): [string, string] => {
    const dots = [...path].map((s) => (s.type === 'close' ? '' : `M${s.x.toFixed(1)} ${s.y.toFixed(1)}h0`)).join('');
    const parts = [
      `<path d="${path.toString({ precision: 1 })}" fill="#9db8f5"/>`,
      `<path d="${DISC}${TRIANGLE}" fill="none" stroke="#5d6372" stroke-width="0.6"/>`,
      `<path d="${dots}" stroke="#1b1e27" stroke-width="4" stroke-linecap="round"/>`,
    ];
    return [name, `<g transform="translate(4 8)">${parts.join('')}</g>`];
  });
  return drawRow(cells, 140, 152);
}
