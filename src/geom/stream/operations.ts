// Whole-stream operations behind the methods of Path.

import { outOfRange } from '../check.js';
import { accelerationAt, norm, valueAt } from '../curve/bezier.js';
import type { MatrixLike } from '../types.js';
import { type Edge, EdgeCursor } from './edges.js';
import { CLOSE, checkComputed, coordCount, LINE, MOVE, type Stream, StreamWriter } from './stream.js';

/** The most lines that flattening may add. */
const MAX_FLATTENED = 2e7;

export function transformStream({ verbs, coords }: Stream, { a, b, c, d, e, f }: MatrixLike): Stream {
  const moved = new Float64Array(coords.length);
  for (let i = 0; i < coords.length; i += 2) {
    moved[i] = a * coords[i] + c * coords[i + 1] + e;
    moved[i + 1] = b * coords[i] + d * coords[i + 1] + f;
  }
  checkComputed(moved);
  return { verbs, coords: moved };
}

/** Each subpath. Their coordinates share the stream's memory. */
export function splitStream(stream: Stream): Stream[] {
  const { verbs, coords } = stream;
  if (verbs.length > 0 && verbs.lastIndexOf(MOVE) === 0) return [stream];
  const parts: Stream[] = [];
  for (let v = 0, i = 0; v < verbs.length; ) {
    const firstVerb = v;
    const firstCoord = i;
    do i += coordCount(verbs[v++]);
    while (v < verbs.length && verbs[v] !== MOVE);
    parts.push({ verbs: verbs.slice(firstVerb, v), coords: coords.subarray(firstCoord, i) });
  }
  return parts;
}

/** The whole path from its end to its start. Read backwards, the points are already in order. */
export function reverseStream(stream: Stream): Stream {
  const coords = stream.coords.map((_, i, all) => all[all.length - 2 - i + 2 * (i & 1)]);
  const verbs = new Uint8Array(stream.verbs.length);
  for (let end = verbs.length, at = 0; end > 0; ) {
    const closed = stream.verbs[end - 1] === CLOSE;
    if (closed) end--;
    verbs[at++] = MOVE;
    while (stream.verbs[--end] !== MOVE) verbs[at++] = stream.verbs[end];
    if (closed) verbs[at++] = CLOSE;
  }
  return { verbs, coords };
}

export function streamsEqual(a: Stream, b: Stream, tolerance: number): boolean {
  return (
    a.verbs.length === b.verbs.length &&
    a.verbs.every((verb, i) => verb === b.verbs[i]) &&
    a.coords.every((value, i) => Math.abs(value - b.coords[i]) <= tolerance)
  );
}

/** Even steps in t. A chord over a step h strays by at most h²/8 times the largest acceleration. */
export function flattenStream(stream: Stream, tolerance: number): Stream {
  const stepsOf = ({ verb, curve }: Edge): number => {
    const bend = (t: number): number => norm(accelerationAt(curve, 0, t), accelerationAt(curve, 1, t));
    return verb === LINE ? 1 : Math.ceil(Math.sqrt(Math.max(bend(0), bend(1)) / (8 * tolerance))) || 1;
  };
  let total = 0;
  for (const cursor = new EdgeCursor(stream, false); cursor.next(); ) total += stepsOf(cursor) - 1;
  if (!(total <= MAX_FLATTENED)) throw outOfRange('tolerance', `large enough for ${MAX_FLATTENED} lines`, tolerance);

  const writer = new StreamWriter();
  for (const part of splitStream(stream)) {
    writer.moveTo(part.coords[0], part.coords[1]);
    for (const cursor = new EdgeCursor(part, false); cursor.next(); ) {
      if (cursor.closes) writer.close();
      else
        for (let k = 1, steps = stepsOf(cursor); k <= steps; k++)
          writer.lineTo(valueAt(cursor.curve, 0, k / steps), valueAt(cursor.curve, 1, k / steps));
    }
  }
  return writer.finish();
}

export function joinStreams(parts: readonly Stream[]): Stream {
  if (parts.length === 1) return parts[0];
  const writer = new StreamWriter();
  for (const part of parts) writer.writeStream(part);
  return writer.finish();
}
