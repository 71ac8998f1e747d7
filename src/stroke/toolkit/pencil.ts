// Draws as a quick hand does with a pencil: it lifts at each corner, and does not quite land where it left off.

import { Path } from '../../geom/path.js';
import { Ruler } from '../../geom/query/ruler.js';
import { sliceStream } from '../../geom/query/slice.js';
import { joinStreams } from '../../geom/stream/operations.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';
import type { Stream } from '../../geom/stream/stream.js';
import { continueWith, cornersOf, coursesOf, poseAt, sidesOf } from './corners.js';
import type { Noise } from './random.js';
import { Wobble } from './wobble.js';

/** The least turn at which the pencil lifts: 30°. */
const CORNER = 0.52;
/** A side strays by no more than this share of its length, so that small details stay legible. */
const STRAY = 1 / 14;
/** A straight side is one bow: a wobble this many times its length. A curved one has shorter waves, so that it changes shape. */
const BOW = { straight: 2.5, curved: 1 };
/** How far an end runs on, in amplitudes: the mean, and the most to either side of that. */
const OVERSHOOT = { mean: 0.7, spread: 0.9 };
/** The share of a loop that is drawn again, before the pencil lifts. */
const OVERLAP = 0.08;

/** One pass. */
export function pencilled(stream: Stream, amplitude: number, wavelength: number | undefined, noise: Noise): Stream {
  const lines = coursesOf(Path.fromStream(stream)).flatMap((course) => {
    if (course.ruler.length === 0) return course.ruler.stream;
    const corners = cornersOf(course, CORNER);
    const sides = sidesOf(course, corners);
    return (course.closed && corners.length === 0 ? halvesOf(sides[0]) : sides).map((side) => {
      const stray = Math.min(amplitude, STRAY * side.length);
      const isCurved = side.size > 1 || side.isCurved(0);
      const wave = wavelength ?? side.length * (isCurved ? BOW.curved : BOW.straight);
      const [from, to] = [0, 1].map(() => stray * (OVERSHOOT.mean + OVERSHOOT.spread * noise()));
      const wobble = new Wobble(stray, wave, poseAt(side, 0), noise);
      return wobble.bend(isCurved ? extended(side, from, to) : lineAlong(side, from, to), wave / 2);
    });
  });
  return joinStreams(lines);
}

/** A loop takes two strokes, which overlap at both ends. */
function halvesOf(loop: Ruler): Ruler[] {
  const part = (from: number, to: number): Stream => sliceStream(loop, from * loop.length, to * loop.length);
  const second = streamFrom((writer) => {
    writer.writeStream(part(0.5, 1));
    continueWith(writer, part(0, OVERLAP));
  });
  return [new Ruler(part(0, 0.5 + OVERLAP / 2)), new Ruler(second)];
}

function lineAlong(side: Ruler, before: number, after: number): Stream {
  const [start, end] = [poseAt(side, -before), poseAt(side, side.length + after)];
  return streamFrom((writer) => {
    writer.moveTo(start.x, start.y);
    writer.lineTo(end.x, end.y);
  });
}

/** A curve's end is drawn out along its tangent, which needs no more segments. */
function extended(side: Ruler, before: number, after: number): Stream {
  const { verbs, coords } = side.stream;
  const [start, end] = [poseAt(side, -Math.max(0, before)), poseAt(side, side.length + Math.max(0, after))];
  const moved = coords.slice();
  moved.set([start.x, start.y]);
  moved.set([end.x, end.y], coords.length - 2);
  return { verbs, coords: moved };
}
