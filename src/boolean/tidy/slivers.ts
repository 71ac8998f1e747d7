import { hullLength, lesser, sweptArea, tangentAt, valueAt } from '../../geom/curve/bezier.js';
import { FillIndex } from '../../geom/query/fill-index.js';
import { writeEdge } from '../../geom/stream/edges.js';
import { CUBIC, StreamWriter } from '../../geom/stream/stream.js';
import type { Run } from '../records/run.js';
import { lengthBound, STRETCH, segmentCount, segmentOf } from '../records/run.js';
import type { Sources } from '../records/sources.js';

/** A contour that cutting has left thinner than this many reaches, on average, is a sliver. */
const THIN = 2;
/** In cells. An operand's own contour is kept unless it is this thin. */
const NO_AREA = 1;
const PROBES: readonly number[] = [0.5, 0.15, 0.85];

export function isSliver(contour: readonly Run[], sources: Sources): boolean {
  if (contour.length === 0) return true;
  const { curve: first, operand } = contour[0];
  let reach = Infinity;
  let isOwn = true;
  let area = 0;
  let perimeter = 0;
  for (const run of contour) {
    for (let i = 0, count = segmentCount(run); i < count; i++) {
      const curve = segmentOf(run, i, sources);
      area += sweptArea(curve, first[0], first[1]);
      perimeter += run.verb === STRETCH ? hullLength(curve) : lengthBound(run);
    }
    reach = lesser(reach, run.operandReach);
    isOwn &&= run.untouched && run.operand === operand;
  }
  const limit = isOwn ? NO_AREA : THIN * reach;
  if (2 * Math.abs(area) > limit * perimeter) return false;
  return Math.abs(area) <= Math.PI * limit * limit || !hasRoomFor(contour, sources, limit * Math.sign(area));
}

/** A long thin tail hides a body from the average, so look for a place that fits a disc. It is on the right if positive. */
function hasRoomFor(runs: readonly Run[], sources: Sources, radius: number): boolean {
  const contour = runs.flatMap((run) =>
    Array.from({ length: segmentCount(run) }, (_, i) => segmentOf(run, i, sources).slice()),
  );
  const writer = new StreamWriter();
  writer.moveTo(contour[0][0], contour[0][1]);
  for (const curve of contour) writeEdge(writer, CUBIC, curve);
  const index = new FillIndex(writer.finish());
  return contour.some((curve) =>
    PROBES.some((t) => {
      const [dx, dy] = tangentAt(curve, t);
      const x = valueAt(curve, 0, t) - radius * dy;
      const y = valueAt(curve, 1, t) + radius * dx;
      return index.winding(x, y) !== 0 && !index.isNearEdge(x, y, Math.abs(radius) / 2, true);
    }),
  );
}
