import { wrongType } from '../../geom/check.js';
import { hullLength } from '../../geom/curve/bezier.js';
import { distanceToLine } from '../../geom/curve/nearest.js';
import { Path } from '../../geom/path.js';
import { writeEdge } from '../../geom/stream/edges.js';
import { streamFrom } from '../../geom/stream/spare-writer.js';
import { CUBIC, LINE } from '../../geom/stream/stream.js';
import { isIterable } from '../../geom/stream/write-segments.js';
import { type FreehandOptions, Hand, type Stretch } from './hand.js';
import type { FreehandSample } from './samples.js';

/** A cubic whose handles lie this share of its length from its chord is a line. */
const STRAIGHT = 1e-9;

/** The outline of a line drawn with a pointer. Its width follows pressure, or speed where there is none. */
export function freehand(samples: Iterable<FreehandSample>, options: FreehandOptions = {}): Path {
  const hand = new Hand(options);
  const whole = drawn(hand, samples);
  return whole ? hand.outline(whole.spans, whole.dot) : Path.from([]);
}

/** The centre line of `freehand`, to plot, dash, animate or give to another stroke. A tap is a subpath of no length. */
export function freehandLine(samples: Iterable<FreehandSample>, options: FreehandOptions = {}): Path {
  const whole = drawn(new Hand(options), samples);
  if (!whole) return Path.from([]);
  const { spans, dot } = whole;
  const stream = streamFrom((writer) => {
    writer.moveTo(dot.x, dot.y);
    for (const { centre: c } of spans) {
      const stray = (i: number): number => distanceToLine(c[0], c[1], c[6], c[7], c[i], c[i + 1]);
      writeEdge(writer, stray(2) + stray(4) <= STRAIGHT * hullLength(c) ? LINE : CUBIC, c);
    }
    if (spans.length === 0) writer.lineTo(dot.x, dot.y);
  });
  return Path.fromStream(stream);
}

function drawn(hand: Hand, samples: Iterable<FreehandSample>): Stretch | undefined {
  if (!isIterable(samples)) throw wrongType('samples', 'a list of { x, y, pressure } or [x, y, pressure]', samples);
  for (const sample of samples) hand.trail.add(sample);
  return hand.trail.touches.length > 0 ? hand.stretch() : undefined;
}
