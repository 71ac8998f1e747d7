// Small operations on boxes and filled regions.
import { type Matrix, Rect, type RectLike } from 'pathwright';
import { BoxTree } from '../../geom/spatial/box-tree.js';

export const NO_BOX: Rect = new Rect(0, 0, 0, 0);

/** The box around all the boxes, flat ones included. Undefined if there are none. */
export function enclose(boxes: Iterable<RectLike | undefined>): Rect | undefined {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    if (!box) continue;
    minX = Math.min(minX, box.x);
    minY = Math.min(minY, box.y);
    maxX = Math.max(maxX, box.x + box.width);
    maxY = Math.max(maxY, box.y + box.height);
  }
  return minX <= maxX ? new Rect(minX, minY, maxX - minX, maxY - minY) : undefined;
}

export function grow({ x, y, width, height }: RectLike, byX: number, byY: number = byX): Rect {
  return new Rect(x - byX, y - byY, width + 2 * byX, height + 2 * byY);
}

/** The box around a transformed box. */
export function transformBox(box: Rect, matrix: Matrix): Rect {
  if (matrix.isIdentity) return box;
  const { a, b, c, d } = matrix;
  const { x, y } = matrix.transformPoint({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
  const width = Math.abs(a) * box.width + Math.abs(c) * box.height;
  const height = Math.abs(b) * box.width + Math.abs(d) * box.height;
  return new Rect(x - width / 2, y - height / 2, width, height);
}

export function holds(outer: Rect, inner: Rect): boolean {
  return outer.contains(inner.x, inner.y) && outer.contains(inner.maxX, inner.maxY);
}

/** Whether two boxes share more than a border. */
export function boxesMeet(a: Rect, b: Rect): boolean {
  return a.x < b.maxX && b.x < a.maxX && a.y < b.maxY && b.y < a.maxY;
}

/** Gives a search for the items whose boxes touch a box. They come in their own order. */
export function boxIndex<T>(items: readonly T[], boxOf: (item: T) => Rect): (box: Rect) => T[] {
  const tree = new BoxTree(Float64Array.from(items.map(boxOf).flatMap(({ x, y, maxX, maxY }) => [x, y, maxX, maxY])));
  const { boxes } = tree;
  return ({ x, y, maxX, maxY }) => {
    const found: number[] = [];
    const touches = (i: number): boolean =>
      boxes[i] <= maxX && boxes[i + 1] <= maxY && boxes[i + 2] >= x && boxes[i + 3] >= y;
    tree.visitWithin(touches, (item) => found.push(item));
    return found.sort((a, b) => a - b).map((i) => items[i]);
  };
}
