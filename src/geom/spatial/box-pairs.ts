// Finds the boxes that meet: a sweep from left to right within each horizontal band.

import { shortLived } from '../stream/slab.js';
import { Bands } from './bands.js';

/** Bands to the square root of the count balance the cost of filing boxes against that of comparing them. */
const BANDS_PER_ROOT = 0.75;

/** The pairs are never stored: long slanting boxes can all meet one another. */
export class BoxPairs {
  private readonly boxes: Float64Array;
  private readonly bands: Bands;

  /** `boxes` holds minX, minY, maxX, maxY for each item. */
  constructor(boxes: Float64Array) {
    const size = boxes.length / 4;
    this.boxes = boxes;
    this.bands = new Bands(boxes, size, BANDS_PER_ROOT * Math.sqrt(size), orderByLeft(boxes, size));
  }

  /** Visits each pair of items whose boxes meet, once. */
  forEach(visit: (a: number, b: number) => void): void {
    const { boxes, bands } = this;
    const { starts, items } = bands;
    for (let band = 0; band < bands.count; band++) {
      for (let i = starts[band], end = starts[band + 1]; i < end; i++) {
        const a = items[i];
        const top = boxes[4 * a + 1];
        const right = boxes[4 * a + 2];
        const bottom = boxes[4 * a + 3];
        const startsHere = bands.at(top) === band;
        for (let k = i + 1; k < end; k++) {
          const b = items[k];
          if (boxes[4 * b] > right) break;
          if (boxes[4 * b + 1] > bottom || boxes[4 * b + 3] < top) continue;
          // A pair belongs to the first band that holds both.
          if (startsHere || bands.at(boxes[4 * b + 1]) === band) visit(a, b);
        }
      }
    }
  }
}

/** Buckets leave few enough items out of place for an insertion sort, unless the boxes crowd together. */
function orderByLeft(boxes: Float64Array, size: number): Int32Array {
  let least = Infinity;
  let most = -Infinity;
  for (let i = 0; i < 4 * size; i += 4) {
    if (boxes[i] < least) least = boxes[i];
    if (boxes[i] > most) most = boxes[i];
  }
  const scale = most > least ? (size - 1) / (most - least) : 0;
  const ends = shortLived(Int32Array, size + 1);
  for (let i = 0; i < size; i++) ends[(((boxes[4 * i] - least) * scale) | 0) + 1]++;
  for (let bucket = 1; bucket < size; bucket++) ends[bucket] += ends[bucket - 1];
  const order = shortLived(Int32Array, size);
  for (let i = 0; i < size; i++) order[ends[((boxes[4 * i] - least) * scale) | 0]++] = i;

  let movesLeft = 32 * size;
  for (let i = 1; i < size; i++) {
    const item = order[i];
    let k = i;
    for (; k > 0 && boxes[4 * order[k - 1]] > boxes[4 * item]; k--) order[k] = order[k - 1];
    order[k] = item;
    movesLeft -= i - k;
    if (movesLeft < 0) return order.sort((a, b) => boxes[4 * a] - boxes[4 * b]);
  }
  return order;
}
