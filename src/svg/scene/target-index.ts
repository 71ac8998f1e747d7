// A scene's targets, filed by their boxes.
import { BoxTree } from '../../geom/spatial/box-tree.js';
import type { Part } from './parts.js';
import type { Target } from './target.js';
import type { SvgHit } from './types.js';

export class TargetIndex {
  private readonly targets: Target[];
  private readonly tree: BoxTree;

  constructor(targets: Target[]) {
    this.targets = targets.filter(({ parts }) => parts.length > 0);
    const boxes = new Float64Array(4 * this.targets.length);
    for (const [i, target] of this.targets.entries()) {
      const { x, y, width, height } = target.roughBox();
      // Rounding must not push a point on the boundary out of the box.
      const slack = 16 * Number.EPSILON * (Math.abs(x) + Math.abs(y) + width + height);
      boxes.set([x - slack, y - slack, x + width + slack, y + height + slack], 4 * i);
    }
    this.tree = new BoxTree(boxes);
  }

  hitsAt(x: number, y: number, tolerance: number, limit: number): SvgHit[] {
    const area = Float64Array.of(x - tolerance, y - tolerance, x + tolerance, y + tolerance);
    return this.hitsIn(area, limit, (target) => target.partAt(x, y, tolerance));
  }

  /** Tests the targets whose boxes touch an area, given as minX, minY, maxX, maxY, from the top down. */
  hitsIn(area: Float64Array, limit: number, test: (target: Target) => Part | undefined): SvgHit[] {
    const found: number[] = [];
    this.tree.somePair(new BoxTree(area), 0, (index) => {
      found.push(index);
      return false;
    });
    const hits: SvgHit[] = [];
    for (const index of found.sort((a, b) => b - a)) {
      const { shape } = this.targets[index];
      const part = test(this.targets[index]);
      if (part && hits.push({ shape, id: shape.id, part }) === limit) break;
    }
    return hits;
  }
}
