import { hullLength } from '../curve/bezier.js';
import { EdgeCursor } from './edges.js';
import { type Stream, StreamWriter } from './stream.js';

/**
 * The stream without its segments of no length, or the stream itself if it has none. They have no direction, and each
 * of a run would meet all the others. A subpath that is only a dot keeps one.
 */
export function withoutZeroLength(stream: Stream): Stream {
  if (!hasZeroLength(stream)) return stream;
  const writer = new StreamWriter();
  let isDot = false;
  for (const cursor = new EdgeCursor(stream, false); cursor.next(); ) {
    const { curve, verb, coordIndex, closes, startsSubpath } = cursor;
    if (startsSubpath) {
      if (isDot) writer.lineTo(writer.x, writer.y);
      writer.moveTo(curve[0], curve[1]);
      isDot = true;
    }
    if (isZeroLength(cursor)) continue;
    if (closes) writer.close();
    else writer.write(verb, stream.coords, coordIndex + 2);
    isDot = false;
  }
  if (isDot) writer.lineTo(writer.x, writer.y);
  return writer.finish();
}

function hasZeroLength(stream: Stream): boolean {
  for (const cursor = new EdgeCursor(stream, false); cursor.next(); ) if (isZeroLength(cursor)) return true;
  return false;
}

function isZeroLength({ curve: c, closes }: EdgeCursor): boolean {
  return !closes && c[0] === c[6] && c[1] === c[7] && hullLength(c) === 0;
}
