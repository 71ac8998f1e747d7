import { finite, outOfRange, wrongType } from '../check.js';
import { CLOSE, MOVE, type Stream } from '../stream/stream.js';
import { isIterable } from '../stream/write-segments.js';
import type { PointLike } from '../types.js';

/** Points as `[x, y]` pairs, as `{ x, y }` objects, or as one flat list x, y, x, y… */
export type PointList = Iterable<number> | Iterable<PointLike | readonly number[]>;

/** @internal One subpath through the points, made of segments of one kind. */
export function chainStream(points: PointList, verb: number, closed: boolean): Stream {
  const coords = coordsOf(points);
  const count = coords.length / 2;
  if (count === 0) return { verbs: new Uint8Array(0), coords };
  // A verb's number is also the count of the points that it takes.
  if ((count - 1) % verb !== 0) throw outOfRange('The number of points', `1 and then ${verb} for each curve`, count);
  const verbs = new Uint8Array(1 + (count - 1) / verb + (closed ? 1 : 0)).fill(verb);
  verbs[0] = MOVE;
  if (closed) verbs[verbs.length - 1] = CLOSE;
  return { verbs, coords };
}

function coordsOf(points: PointList): Float64Array {
  if (!isIterable(points)) throw wrongType('points', 'a list of pairs, points or numbers', points);
  const items: unknown[] = Array.from<unknown>(points);
  if (typeof items[0] === 'number') {
    if (items.length % 2) throw outOfRange('points.length', 'even', items.length);
    return Float64Array.from(items, (value, i) => coordinate(value, i, ''));
  }
  const coords = new Float64Array(2 * items.length);
  items.forEach((item, i) => {
    if (typeof item !== 'object' || item === null) throw wrongType(`points[${i}]`, '[x, y] or { x, y }', item);
    const point = item as PointLike & ArrayLike<number>;
    const isPair = !('x' in item) && 'length' in item;
    if (isPair && point.length !== 2) throw outOfRange(`points[${i}].length`, '2', point.length);
    coords[2 * i] = isPair ? coordinate(point[0], i, '[0]') : coordinate(point.x, i, '.x');
    coords[2 * i + 1] = isPair ? coordinate(point[1], i, '[1]') : coordinate(point.y, i, '.y');
  });
  return coords;
}

/** Builds the name only for an error. Adding 0 turns -0 into 0. */
function coordinate(value: unknown, index: number, part: string): number {
  return Number.isFinite(value) ? (value as number) + 0 : finite(`points[${index}]${part}`, value);
}
