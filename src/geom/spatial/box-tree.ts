// A bounding volume hierarchy. Each node is split across the middle of its longer side, down to one item a leaf.
import { norm } from '../curve/bezier.js';

/** Deeper than this, nodes are halved by count, so that no spread of items can overflow the stack. */
const MAX_SPATIAL_DEPTH = 64;

export class BoxTree {
  /** minX, minY, maxX, maxY of each node. The root is node 0, and a node's first child comes right after it. */
  readonly boxes: Float64Array;
  /** A node's second child or, for a leaf, the complement of its item. */
  private readonly links: Int32Array;

  /** `boxes` holds minX, minY, maxX, maxY for each item. */
  constructor(boxes: Float64Array) {
    const size = boxes.length / 4;
    this.links = new Int32Array(Math.max(0, 2 * size - 1));
    this.boxes = new Float64Array(4 * this.links.length);
    const items = new Int32Array(size).map((_, i) => i);
    if (size > 0) this.build(boxes, items, 0, size, 0, 0);
  }

  /**
   * Visits the items that may be nearest to the point, likeliest first.
   * `visit` returns the least distance that it has found so far.
   */
  visitNearest(x: number, y: number, visit: (item: number) => number): void {
    if (this.links.length > 0) this.descend(0, x, y, Infinity, visit);
  }

  /** Whether `test` holds for some item of this tree and some item of the other, whose boxes are within `reach`. */
  somePair(other: BoxTree, reach: number, test: (item: number, otherItem: number) => boolean): boolean {
    const { boxes: p, links } = this;
    const { boxes: q, links: otherLinks } = other;
    const search = (a: number, b: number): boolean => {
      const i = 4 * a;
      const k = 4 * b;
      if (p[i] - q[k + 2] > reach || q[k] - p[i + 2] > reach) return false;
      if (p[i + 1] - q[k + 3] > reach || q[k + 1] - p[i + 3] > reach) return false;
      if (links[a] < 0 && otherLinks[b] < 0) return test(~links[a], ~otherLinks[b]);
      const isLarger = p[i + 2] - p[i] + p[i + 3] - p[i + 1] > q[k + 2] - q[k] + q[k + 3] - q[k + 1];
      if (otherLinks[b] < 0 || (links[a] >= 0 && isLarger)) return search(a + 1, b) || search(links[a], b);
      return search(a, b + 1) || search(a, otherLinks[b]);
    };
    return links.length > 0 && otherLinks.length > 0 && search(0, 0);
  }

  /** Visits the items under the nodes that `enters` accepts. It is told where a node's box starts in `boxes`. */
  visitWithin(enters: (box: number) => boolean, visit: (item: number) => void, node: number = 0): void {
    if (this.links.length === 0 || !enters(4 * node)) return;
    if (this.links[node] < 0) visit(~this.links[node]);
    else for (const child of [node + 1, this.links[node]]) this.visitWithin(enters, visit, child);
  }

  private descend(node: number, x: number, y: number, bound: number, visit: (item: number) => number): number {
    const link = this.links[node];
    if (link < 0) return visit(~link);
    const first = this.distance(node + 1, x, y);
    const second = this.distance(link, x, y);
    let least = bound;
    if (Math.min(first, second) <= least) least = this.descend(first <= second ? node + 1 : link, x, y, least, visit);
    if (Math.max(first, second) <= least) least = this.descend(first <= second ? link : node + 1, x, y, least, visit);
    return least;
  }

  private distance(node: number, x: number, y: number): number {
    const { boxes } = this;
    const dx = Math.max(boxes[4 * node] - x, x - boxes[4 * node + 2], 0);
    const dy = Math.max(boxes[4 * node + 1] - y, y - boxes[4 * node + 3], 0);
    return dx === 0 || dy === 0 ? dx + dy : norm(dx, dy);
  }

  private build(source: Float64Array, items: Int32Array, from: number, to: number, node: number, depth: number): void {
    const { boxes, links } = this;
    if (to - from === 1) {
      for (let k = 0; k < 4; k++) boxes[4 * node + k] = source[4 * items[from] + k];
      links[node] = ~items[from];
      return;
    }
    let middle = depth < MAX_SPATIAL_DEPTH ? partition(source, items, from, to) : from;
    if (middle === from || middle === to) middle = (from + to) >> 1;
    const second = node + 2 * (middle - from);
    links[node] = second;
    this.build(source, items, from, middle, node + 1, depth + 1);
    this.build(source, items, middle, to, second, depth + 1);
    for (let k = 0; k < 2; k++) {
      boxes[4 * node + k] = Math.min(boxes[4 * node + 4 + k], boxes[4 * second + k]);
      boxes[4 * node + 2 + k] = Math.max(boxes[4 * node + 6 + k], boxes[4 * second + 2 + k]);
    }
  }
}

/** Moves the items whose centres lie in the first half of their range to the front, and returns where they end. */
function partition(boxes: Float64Array, items: Int32Array, from: number, to: number): number {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (let k = from; k < to; k++) {
    const i = 4 * items[k];
    // Twice the centre serves as well as the centre.
    const x = boxes[i] + boxes[i + 2];
    const y = boxes[i + 1] + boxes[i + 3];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  const axis = right - left >= bottom - top ? 0 : 1;
  const cut = (axis === 0 ? left + right : top + bottom) / 2;
  let middle = from;
  for (let k = from; k < to; k++) {
    const item = items[k];
    if (boxes[4 * item + axis] + boxes[4 * item + axis + 2] >= cut) continue;
    items[k] = items[middle];
    items[middle++] = item;
  }
  return middle;
}
