import { type Bezier, blankBezier, norm } from '../geom/curve/bezier.js';
import { edgeContacts } from '../geom/query/contacts.js';
import type { Ruler } from '../geom/query/ruler.js';

/** Contacts fewer than this many reaches apart along a contour are one place on it, such as a corner. */
const SAME_PLACE = 8;
/** Unit chords whose sum is shorter than this are so nearly opposite that one may run back over the other. */
const LEAST_AGREEMENT = 1e-3;

/** Whether no closed contour comes within `reach` of another, or of another part of itself. */
export function isUntangled(rim: Ruler, reach: number): boolean {
  const { firsts } = rim;
  const ends = new Int32Array(rim.size);
  for (let edge = 0; edge < rim.size; edge++) ends[firsts[edge]] = edge + 1;
  const a = blankBezier();
  const b = blankBezier();
  return !rim.tree.somePair(rim.tree, reach, (edge, other) => {
    if (edge > other) return false;
    const first = firsts[edge];
    if (first !== firsts[other]) return edgeContacts(rim, edge, rim, other, reach).length > 0;
    if (other - edge <= 1 && runOneWay(rim.load(edge, a), rim.load(other, b))) return false;
    return edgeContacts(rim, edge, rim, other, reach).some(({ s, t }) => {
      const apart = Math.abs(rim.lengthAt(other, t) - rim.lengthAt(edge, s));
      return Math.min(apart, rim.marks[ends[first]] - rim.marks[first] - apart) > SAME_PLACE * reach;
    });
  });
}

/** Whether two curves, one after the other, only ever advance in one direction, and so cannot meet again. */
function runOneWay(a: Bezier, b: Bezier): boolean {
  const [first, second] = [a, b].map((c) => norm(c[6] - c[0], c[7] - c[1]));
  const x = (a[6] - a[0]) / first + (b[6] - b[0]) / second;
  const y = (a[7] - a[1]) / first + (b[7] - b[1]) / second;
  const advances = (c: Bezier): boolean =>
    [0, 2, 4].every((i) => (c[i + 2] - c[i]) * x + (c[i + 3] - c[i + 1]) * y >= 0);
  return norm(x, y) > LEAST_AGREEMENT && advances(a) && advances(b);
}
