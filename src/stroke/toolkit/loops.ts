import { hullLength, norm, tangentAt } from '../../geom/curve/bezier.js';
import { Path } from '../../geom/path.js';
import { chainsOf, writeEdge } from '../../geom/stream/edges.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';

/** The cosine of the most that a smooth joint turns: 20°. */
const SMOOTH = 0.94;

/** Closes each subpath that runs smoothly back to within `reach` of its start. Its two caps would leave a crack there. */
export function closeLoops(path: Path, reach: number): Path {
  const stream = streamFrom((writer) => {
    for (const { edges, closed } of chainsOf(path.geometry.stream)) {
      const [first, last] = [edges[0].curve, edges[edges.length - 1].curve];
      const [[inX, inY], [outX, outY]] = [tangentAt(last, 1), tangentAt(first, 0)];
      const meets = norm(last[6] - first[0], last[7] - first[1]) <= reach && inX * outX + inY * outY > SMOOTH;
      const isLoop = meets && hullLength(last) > 8 * reach;
      if (isLoop) [last[6], last[7]] = first;
      writer.moveTo(first[0], first[1]);
      for (const { verb, curve } of edges) writeEdge(writer, verb, curve);
      if (closed || isLoop) writer.closeContour();
    }
  });
  return Path.fromStream(stream, path.fillRule);
}
