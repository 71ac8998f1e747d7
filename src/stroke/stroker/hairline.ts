// The offset of a curve that is vast beside its pen. Fitting would have to find the curve itself again, to a dozen
// digits. Moving its own parts aside is off by the radius times the square of their turn, however long they are.
import { type Bezier, norm, subCurve, tangentAt } from '../../geom/curve/bezier.js';
import type { Pose } from '../../geom/curve/cubic-fitter.js';

const MAX_DEPTH = 48;

/** Appends the parts from `from` to `to`, each turning by at most `turn` radians, with their ends on the offset. */
export function traceHairline(
  c: Bezier,
  offsetAt: (t: number) => Pose,
  from: number,
  to: number,
  turn: number,
  out: Bezier[],
): void {
  const trace = (t0: number, t1: number, depth: number): void => {
    const [start, end] = [offsetAt(t0), offsetAt(t1)];
    const middle = (t0 + t1) / 2;
    const [dx, dy] = tangentAt(c, middle);
    if (depth < MAX_DEPTH && norm(dx - start.dx, dy - start.dy) + norm(end.dx - dx, end.dy - dy) > turn) {
      trace(t0, middle, depth + 1);
      trace(middle, t1, depth + 1);
      return;
    }
    const [x0, y0, x1, y1, x2, y2, x3, y3] = subCurve(c, t0, t1);
    out.push([start.x, start.y, x1 - x0 + start.x, y1 - y0 + start.y, x2 - x3 + end.x, y2 - y3 + end.y, end.x, end.y]);
  };
  trace(from, to, 0);
}
