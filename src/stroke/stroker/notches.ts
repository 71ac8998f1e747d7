// A wide round pen cannot reach into a narrow notch. Bridging those first spares the offset of fine detail nearly all
// of its crossings. Each bridge joins two of the original corners, so its error is not added to another's.
import { norm, setLine } from '../../geom/curve/bezier.js';
import type { Edge } from '../../geom/stream/edges.js';
import { LINE } from '../../geom/stream/stream.js';
import type { Pen } from '../style.js';

/** A bridge's offset stands this share of the tolerance proud of the scallop between the discs round its ends. */
const BRIDGE_SHARE = 1 / 4;

/** For a contour that has the fill on its right. Its edges are used up. */
export function withoutNotches(edges: readonly Edge[], { radius, tolerance }: Pen): Edge[] {
  const longest = Math.min(radius, Math.sqrt(8 * radius * BRIDGE_SHARE * tolerance));
  const kept: Edge[] = [];
  for (const edge of edges) {
    const { verb, curve: c } = edge;
    while (verb === LINE && kept.length > 1 && kept[kept.length - 1].verb === LINE) {
      const [x, y] = kept[kept.length - 1].curve;
      const turnsLeft = (c[0] - x) * (c[7] - y) < (c[1] - y) * (c[6] - x);
      if (!turnsLeft || norm(c[6] - x, c[7] - y) > longest) break;
      setLine(c, x, y, c[6], c[7]);
      kept.pop();
    }
    kept.push(edge);
  }
  return kept;
}
