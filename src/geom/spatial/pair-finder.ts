// Finds the items that may meet. Each is a box and a capsule: a line segment with a radius. Space is halved, by upright
// lines or along the items themselves, until few are left, and those are swept from left to right. Cutting along an item
// is what parts long slanting edges, whose boxes all overlap. It parts those that leave one point too: each meets the item
// along the cut there, and so need not be paired with those beyond it.

import { norm } from '../curve/bezier.js';
import { scramble } from '../scramble.js';
import { atLeast, grown, IntList } from '../stream/lists.js';
import { KeySorter } from './key-sorter.js';

/** The numbers of an item: its box, the ends of its capsule, and the radius. */
const MIN_X = 0;
const MIN_Y = 1;
const MAX_X = 2;
const MAX_Y = 3;
const X0 = 4;
const Y0 = 5;
const X1 = 6;
const Y1 = 7;
const RADIUS = 8;
/** The radius at one end of a cone that holds it, and has its tip at the other. */
const FLARE = 9;
const STRIDE = 10;

/** Up to this many items are swept. */
const FEW = 160;
/** Or this many, where they all meet. */
const FEW_SPOKES = 12;
/** Ends this close are at one point. */
const SAME_POINT = 1 / 4;
/** Cuts are tried on this many items. */
const SAMPLES = 24;
const SLANTED_TRIES = 6;
/** The pairs that remain within the two halves, as a share of those before: at best a half. */
const GOOD_CUT = 0.62;
const USELESS_CUT = 0.92;
/** A crowd is told from this many pairs, of which so many must meet. */
const POLLED = 1024;
const SURE_HITS = 24;
/** Each level has a bit in an item's mask. */
const MAX_DEPTH = 31;
const BEFORE = 1;
const AFTER = 2;

/** The points where x · normalX + y · normalY is `offset`. `along` is where the item starts that it follows, if any. */
interface Cut {
  readonly normalX: number;
  readonly normalY: number;
  readonly offset: number;
  readonly along: number;
}

const centres: Float64Array = new Float64Array(SAMPLES);

export class PairFinder {
  /** The items of each pair, one after the other. */
  readonly pairs = new IntList();
  private items: Float64Array = new Float64Array(256 * STRIDE);
  private boxes: Float64Array = new Float64Array(256 * 4);
  private count = 0;
  private budget = 0;
  private readonly sorter = new KeySorter();
  /** The items of the parts that are being worked on, by rising left side. Each is followed by its mask. */
  private readonly stack = new IntList();

  /** Forgets all items, and makes room for `count` that are then set. */
  reset(count: number): void {
    this.items = atLeast(this.items, STRIDE * count);
    this.count = count;
  }

  /** Whether there are items enough for that. Only then do their flares matter. */
  get cutsSpace(): boolean {
    return this.count > FEW;
  }

  setCapsule(
    item: number,
    x0: number,
    y0: number,
    x1: number,
    y1: number,
    radius: number,
    flare: number = radius,
  ): void {
    const { items } = this;
    const at = STRIDE * item;
    items[at + X0] = x0;
    items[at + Y0] = y0;
    items[at + X1] = x1;
    items[at + Y1] = y1;
    items[at + RADIUS] = radius;
    items[at + FLARE] = flare;
  }

  setBox(item: number, minX: number, minY: number, maxX: number, maxY: number): void {
    const { items } = this;
    const at = STRIDE * item;
    items[at + MIN_X] = minX;
    items[at + MIN_Y] = minY;
    items[at + MAX_X] = maxX;
    items[at + MAX_Y] = maxY;
  }

  /** Lists each pair once. Gives up, and returns false, once there are more than `most`. */
  find(most: number): boolean {
    const { items, count, stack, sorter } = this;
    if (count > 2 * FEW && this.hasFarMoreThan(most)) return false;
    const keys = sorter.keysFor(count);
    for (let i = 0; i < count; i++) keys[i] = items[STRIDE * i + MIN_X];
    const order = sorter.sort(count);
    stack.items = atLeast(stack.items, 2 * count);
    stack.count = 2 * count;
    for (let i = 0; i < count; i++) {
      stack.items[2 * i] = order[i];
      stack.items[2 * i + 1] = 0;
    }
    this.pairs.count = 0;
    this.budget = 2 * most;
    return this.search(0, 0, FEW);
  }

  /** Judges by a sample of all pairs, and only where enough of those meet to be sure. */
  private hasFarMoreThan(most: number): boolean {
    const { items, count } = this;
    const needed = Math.max(SURE_HITS, (2 * most * POLLED) / (count * (count / 2)));
    let hits = 0;
    for (let i = 0; i < POLLED && hits + POLLED - i >= needed; i++) {
      const a = STRIDE * ((scramble(2 * i + 1) >>> 0) % count);
      const b = STRIDE * ((scramble(2 * i + 2) >>> 0) % count);
      if (items[a + MIN_X] > items[b + MAX_X] || items[b + MIN_X] > items[a + MAX_X]) continue;
      if (items[a + MIN_Y] > items[b + MAX_Y] || items[b + MIN_Y] > items[a + MAX_Y]) continue;
      if (!(this.isEndOf(a, b + X0) || this.isEndOf(a, b + X1) || this.liesBeside(a, b) || this.liesBeside(b, a)))
        hits++;
    }
    return hits >= needed;
  }

  /** The part is the top of the stack. */
  private search(start: number, depth: number, few: number): boolean {
    const { stack } = this;
    const end = stack.count;
    const cut = end - start > 2 * few && depth < MAX_DEPTH ? this.bestCut(start, end) : undefined;
    if (!cut) return this.sweep(start, end);
    const middle = this.divide(start, cut, depth);
    const fewInside = this.isHub(cut, start) ? FEW_SPOKES : FEW;
    if (!this.search(middle, depth + 1, fewInside)) return false;
    stack.count = middle;
    return this.search(start, depth + 1, fewInside);
  }

  /**
   * Replaces the part with its items before the cut, and then those after it, which start where it returns. Two items
   * that both lie on the cut are paired on its first side only, which their masks tell.
   */
  private divide(start: number, cut: Cut, depth: number): number {
    const { stack } = this;
    const end = stack.count;
    if (stack.items.length < 2 * end - start) stack.items = grown(stack.items, 2 * end);
    const { items: list } = stack;
    let middle = start;
    let top = end;
    for (let i = start; i < end; i += 2) {
      const sides = this.sidesOf(STRIDE * list[i], cut);
      const mask = list[i + 1];
      list[middle] = list[top] = list[i];
      list[middle + 1] = mask;
      list[top + 1] = mask | ((sides & BEFORE) << depth);
      middle += 2 * (sides & BEFORE);
      top += sides & AFTER;
    }
    list.copyWithin(middle, end, top);
    stack.count = middle + top - end;
    return middle;
  }

  private sidesOf(at: number, { normalX, normalY, offset, along }: Cut): number {
    const { items } = this;
    if (along < 0) {
      const least = normalY === 0 ? at + MIN_X : at + MIN_Y;
      return +(items[least] <= offset) | (+(items[least + 2] >= offset) << 1);
    }
    const start = items[at + X0] * normalX + items[at + Y0] * normalY - offset;
    const end = items[at + X1] * normalX + items[at + Y1] * normalY - offset;
    const flare = items[at + FLARE];
    if (Math.abs(end) > flare && this.isEndOf(along, at + X0)) return end < 0 ? BEFORE : AFTER;
    if (Math.abs(start) > flare && this.isEndOf(along, at + X1)) return start < 0 ? BEFORE : AFTER;
    const radius = items[at + RADIUS];
    return +(start <= radius || end <= radius) | (+(start >= -radius || end >= -radius) << 1);
  }

  private isEndOf(item: number, point: number): boolean {
    const { items } = this;
    const x = items[point];
    const y = items[point + 1];
    return (
      Math.abs(items[item + X0] - x) + Math.abs(items[item + Y0] - y) <= SAME_POINT ||
      Math.abs(items[item + X1] - x) + Math.abs(items[item + Y1] - y) <= SAME_POINT
    );
  }

  /** Whether a good share of a part's items have an end on the item that it was cut along. */
  private isHub({ along }: Cut, start: number): boolean {
    const { items: list, count } = this.stack;
    let spokes = 0;
    for (let i = start; i < count && along >= 0; i += 2)
      spokes += +(this.isEndOf(along, STRIDE * list[i] + X0) || this.isEndOf(along, STRIDE * list[i] + X1));
    return 8 * spokes > count - start;
  }

  private bestCut(start: number, end: number): Cut | undefined {
    const { items } = this;
    const samples: number[] = [];
    for (let i = 0; i < SAMPLES; i++)
      samples.push(STRIDE * this.stack.items[start + 2 * Math.floor(((i + 0.5) * (end - start)) / 2 / SAMPLES)]);
    let best: Cut | undefined;
    let least = USELESS_CUT;
    const consider = (cut: Cut): void => {
      let [before, after] = [0, 0];
      for (const at of samples) {
        const sides = this.sidesOf(at, cut);
        before += sides & BEFORE;
        after += sides >> 1;
      }
      const share = (before * before + after * after) / SAMPLES ** 2;
      if (share < least) [best, least] = [cut, share];
    };
    const middle = (axis: number): number => {
      for (let i = 0; i < SAMPLES; i++)
        centres[i] = items[samples[i] + MIN_X + axis] + items[samples[i] + MAX_X + axis];
      centres.sort();
      return (centres[SAMPLES / 2 - 1] + centres[SAMPLES / 2]) / 4;
    };
    // The sweep parts items from left to right for nothing, so a level cut is worth more.
    consider({ normalX: 0, normalY: 1, offset: middle(1), along: -1 });
    if (least > GOOD_CUT) consider({ normalX: 1, normalY: 0, offset: middle(0), along: -1 });
    for (let i = 0; i < SLANTED_TRIES && least > GOOD_CUT; i++) {
      const at = samples[Math.floor(((i + 0.5) * SAMPLES) / SLANTED_TRIES)];
      const [dx, dy] = [items[at + X1] - items[at + X0], items[at + Y1] - items[at + Y0]];
      const length = norm(dx, dy);
      const offset = (items[at + Y0] * dx - items[at + X0] * dy) / length;
      if (length > 0) consider({ normalX: -dy / length, normalY: dx / length, offset, along: at });
    }
    return best;
  }

  private sweep(start: number, end: number): boolean {
    const { pairs, cutsSpace } = this;
    const { items: list } = this.stack;
    const boxes = this.gather(start, end);
    for (let i = start; i < end && pairs.count <= this.budget; i += 2) {
      const first = pairs.count;
      if (pairs.items.length < first + end - i) pairs.items = grown(pairs.items, 2 * (first + end - i));
      const { items: found } = pairs;
      const a = list[i];
      const mask = list[i + 1];
      const own = 2 * (i - start);
      const top = boxes[own + MIN_Y];
      const right = boxes[own + MAX_X];
      const bottom = boxes[own + MAX_Y];
      let count = first;
      // Each is written down, and kept by counting it, since a test that cannot be predicted costs more.
      for (let k = i + 2, at = own + 4; boxes[at + MIN_X] <= right; k += 2, at += 4) {
        found[count + 1] = k;
        count += 2 * (+(boxes[at + MIN_Y] <= bottom) & +(boxes[at + MAX_Y] >= top));
      }
      let kept = first;
      for (let k = first + 1; k < count; k += 2) {
        const b = list[found[k]];
        // Among few items, a pair too many costs less than testing the capsules of all.
        if (
          cutsSpace &&
          (mask & list[found[k] + 1] ||
            this.liesBeside(STRIDE * a, STRIDE * b) ||
            this.liesBeside(STRIDE * b, STRIDE * a))
        )
          continue;
        found[kept++] = a;
        found[kept++] = b;
      }
      pairs.count = kept;
    }
    return pairs.count <= this.budget;
  }

  /** The boxes of a part side by side, and then one that ends every sweep. */
  private gather(start: number, end: number): Float64Array {
    this.boxes = atLeast(this.boxes, 2 * (end - start) + 4);
    const { items, boxes } = this;
    const { items: list } = this.stack;
    for (let i = start, at = 0; i < end; i += 2, at += 4)
      for (let side = 0; side < 4; side++) boxes[at + side] = items[STRIDE * list[i] + side];
    boxes[2 * (end - start) + MIN_X] = NaN;
    return boxes;
  }

  /** Whether all of one capsule is to one side of another. */
  private liesBeside(a: number, b: number): boolean {
    const { items } = this;
    const x = items[a + X0];
    const y = items[a + Y0];
    const dx = items[a + X1] - x;
    const dy = items[a + Y1] - y;
    const start = (items[b + Y0] - y) * dx - (items[b + X0] - x) * dy;
    const end = (items[b + Y1] - y) * dx - (items[b + X1] - x) * dy;
    const room = (items[a + RADIUS] + items[b + RADIUS]) * (Math.abs(dx) + Math.abs(dy));
    return (start > room && end > room) || (start < -room && end < -room);
  }
}
