import { quadControl } from '../../geom/curve/bezier.js';
import { LINE, QUAD, type StreamWriter } from '../../geom/stream/stream.js';
import type { Run } from '../records/run.js';
import { STRETCH, segmentCount, segmentOf } from '../records/run.js';
import type { Work } from '../records/work.js';

/** In the paths' units. It starts at the earliest source, so that an untouched contour starts where it did. */
export function writeContour(writer: StreamWriter, contour: readonly Run[], { grid, sources }: Work): void {
  const unit = 1 / grid.scale;
  const count = contour.length;
  let first = 0;
  for (let i = 1; i < count; i++) if (contour[i].source < contour[first].source) first = i;
  writer.moveTo(contour[first].curve[0] * unit, contour[first].curve[1] * unit);
  for (let i = first; i < first + count; i++) {
    const run = contour[i < count ? i : i - count];
    for (let k = 0, segments = segmentCount(run); k < segments; k++) {
      const source = k > 0 && run.to < run.from ? run.source - k : run.source + k;
      const verb = run.verb === STRETCH ? sources.verb[source] : run.verb;
      const c = segmentOf(run, k, sources);
      if (verb === LINE) writer.lineTo(c[6] * unit, c[7] * unit);
      else if (verb === QUAD) {
        const [x, y] = (run.untouched && sources.controls.get(source)) || [
          quadControl(c, 0) * unit,
          quadControl(c, 1) * unit,
        ];
        writer.quadTo(x, y, c[6] * unit, c[7] * unit);
      } else writer.cubicTo(c[2] * unit, c[3] * unit, c[4] * unit, c[5] * unit, c[6] * unit, c[7] * unit);
    }
  }
  writer.closeContour();
}
