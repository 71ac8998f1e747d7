import { atLeast } from '../stream/lists.js';

/** Up to this many items need no buckets. */
const FEW = 12;
/** Insertion gives up after moving each item this far on average. */
const MOST_MOVES = 32;

/** Sorts numbered items by keys. Buckets leave few enough out of place for an insertion sort, unless the keys crowd together. */
export class KeySorter {
  private keys: Float64Array = new Float64Array(256);
  private order: Int32Array = new Int32Array(256);
  private ends: Int32Array = new Int32Array(256);

  /** The array to write the keys of `count` items into. */
  keysFor(count: number): Float64Array {
    this.keys = atLeast(this.keys, count);
    return this.keys;
  }

  /** The items by rising key, and those with equal keys in order. The next sort overwrites it. */
  sort(count: number): Int32Array {
    this.order = atLeast(this.order, count);
    const { keys, order } = this;
    if (count > FEW) this.fillBuckets(count);
    else for (let i = 0; i < count; i++) order[i] = i;
    let movesLeft = MOST_MOVES * count;
    for (let i = 1; i < count && movesLeft >= 0; i++) {
      const item = order[i];
      const key = keys[item];
      let k = i;
      for (; k > 0 && keys[order[k - 1]] > key; k--) order[k] = order[k - 1];
      order[k] = item;
      movesLeft -= i - k;
    }
    if (movesLeft < 0) order.subarray(0, count).sort((a, b) => keys[a] - keys[b] || a - b);
    return order;
  }

  private fillBuckets(count: number): void {
    this.ends = atLeast(this.ends, count + 1);
    const { keys, order, ends } = this;
    let least = Infinity;
    let most = -Infinity;
    for (let i = 0; i < count; i++) {
      if (keys[i] < least) least = keys[i];
      if (keys[i] > most) most = keys[i];
      ends[i] = 0;
    }
    const scale = most > least ? (count - 1) / (most - least) : 0;
    for (let i = 0; i < count; i++) ends[(((keys[i] - least) * scale) | 0) + 1]++;
    for (let bucket = 1; bucket < count; bucket++) ends[bucket] += ends[bucket - 1];
    for (let i = 0; i < count; i++) order[ends[((keys[i] - least) * scale) | 0]++] = i;
  }
}
