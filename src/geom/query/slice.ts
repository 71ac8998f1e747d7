import { blankBezier, subCurve } from '../curve/bezier.js';
import { subLine } from '../curve/nearest.js';
import { writeEdge } from '../stream/edges.js';
import { CLOSE, LINE, type Stream, StreamWriter } from '../stream/stream.js';
import type { Ruler } from './ruler.js';

/** The part between two lengths from 0 to the whole. Segments and closed subpaths that are not cut stay as they are. */
export function sliceStream(ruler: Ruler, from: number, to: number): Stream {
  const { marks, verbs, firsts, offsets, stream } = ruler;
  const writer = new StreamWriter();
  const curve = blankBezier();
  let canClose = false;
  for (let edge = ruler.edgeAt(from); from < to && edge < ruler.size && marks[edge] <= to; edge++) {
    const starts = firsts[edge] === edge || writer.verbCount === 0;
    const isEmpty = marks[edge] === marks[edge + 1];
    // An edge that only touches the range adds nothing, unless it is the empty line that closes a subpath.
    if (starts ? marks[edge + 1] <= from || marks[edge] >= to : marks[edge] >= to && !isEmpty) continue;
    const t0 = ruler.parameterAt(edge, from);
    const t1 = isEmpty ? 1 : ruler.parameterAt(edge, to);
    const part = (ruler.isCurved(edge) ? subCurve : subLine)(ruler.load(edge, curve), t0, t1, curve);
    if (starts) {
      writer.moveTo(part[0], part[1]);
      canClose = marks[firsts[edge]] >= from;
    }
    const isWhole = t0 === 0 && t1 === 1;
    if (verbs[edge] !== CLOSE) {
      if (isWhole) writer.write(verbs[edge], stream.coords, offsets[edge] + 2);
      else writeEdge(writer, verbs[edge], part);
    } else if (isWhole && canClose) writer.close();
    else if (!isEmpty) writeEdge(writer, LINE, part);
  }
  return writer.finish();
}
