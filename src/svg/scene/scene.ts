import type { Rect, RectLike } from 'pathwright';
import { checkOptions, checkRect, nonNegative, numeric } from '../../geom/check.js';
import { BoxTree } from '../../geom/spatial/box-tree.js';
import { grow, NO_BOX } from '../geometry/regions.js';
import { readScene, type SvgSceneData, writeScene } from './json.js';
import { paintedBounds, Target } from './target.js';
import type { HitOptions, RectHitOptions, SvgHit, SvgShape } from './types.js';

interface Index {
  readonly targets: Target[];
  readonly tree: BoxTree;
}

/** The shapes that an SVG file paints, ready for queries. All coordinates are in the units of its viewBox. */
export class SvgScene {
  /** The root's viewBox, or else its width and height. Undefined if it has neither. */
  readonly viewBox: Rect | undefined;
  /** In painting order. */
  readonly shapes: readonly SvgShape[];
  private readonly cache: { bounds?: Rect; index?: Index } = {};

  protected constructor(viewBox: Rect | undefined, shapes: SvgShape[]) {
    this.viewBox = viewBox;
    this.shapes = Object.freeze(shapes);
  }

  /** Brings back what `toJSON` gave, with no XML or CSS parser. */
  static fromJSON(data: SvgSceneData): SvgScene {
    const scene = new SvgScene(...readScene(data));
    Object.freeze(scene);
    return scene;
  }

  /** The tight box of what is painted, with strokes, markers and clips. It is empty if nothing is. */
  bounds(): Rect {
    this.cache.bounds ??= paintedBounds(this.shapes) ?? NO_BOX;
    return this.cache.bounds;
  }

  /** The topmost shape at a point. */
  hitTest(x: number, y: number, options: HitOptions = {}): SvgHit | undefined {
    return this.hitsAt(x, y, options, 1)[0];
  }

  /** Every shape at a point, topmost first. */
  hitTestAll(x: number, y: number, options: HitOptions = {}): SvgHit[] {
    return this.hitsAt(x, y, options, Infinity);
  }

  /** Every shape that a rectangle touches, topmost first. `tolerance` moves each of its sides outward. */
  hitTestRect(rect: RectLike, options: RectHitOptions = {}): SvgHit[] {
    const { x, y, width, height } = checkRect('rect', rect);
    const tolerance = toleranceOf(options);
    if (!Number.isFinite(x + y + width + height) || width < 0 || height < 0) return [];
    const area = grow(rect, tolerance);
    const candidates = this.candidates(area.x, area.y, area.maxX, area.maxY);
    return hitsAmong(candidates, Infinity, (target) =>
      options.contained ? target.partWithin(area) : target.partTouching(area),
    );
  }

  toJSON(): SvgSceneData {
    return writeScene(this.viewBox, this.shapes);
  }

  private hitsAt(x: number, y: number, options: HitOptions, limit: number): SvgHit[] {
    const tolerance = toleranceOf(options);
    if (!Number.isFinite(numeric('x', x) + numeric('y', y))) return [];
    const candidates = this.candidates(x - tolerance, y - tolerance, x + tolerance, y + tolerance);
    return hitsAmong(candidates, limit, (target) => target.partAt(x, y, tolerance));
  }

  /** The shapes whose boxes touch an area, topmost first. */
  private candidates(minX: number, minY: number, maxX: number, maxY: number): Target[] {
    this.cache.index ??= indexOf(this.shapes);
    const { targets, tree } = this.cache.index;
    const found: number[] = [];
    tree.somePair(new BoxTree(Float64Array.of(minX, minY, maxX, maxY)), 0, (index) => {
      found.push(index);
      return false;
    });
    return found.sort((a, b) => b - a).map((index) => targets[index]);
  }
}

function indexOf(shapes: readonly SvgShape[]): Index {
  const targets = shapes.map((shape) => new Target(shape)).filter(({ parts }) => parts.length > 0);
  const boxes = new Float64Array(4 * targets.length);
  for (const [i, target] of targets.entries()) {
    const { x, y, width, height } = target.roughBox();
    // Rounding must not push a point on the boundary out of the box.
    const slack = 16 * Number.EPSILON * (Math.abs(x) + Math.abs(y) + width + height);
    boxes.set([x - slack, y - slack, x + width + slack, y + height + slack], 4 * i);
  }
  return { targets, tree: new BoxTree(boxes) };
}

function toleranceOf(options: HitOptions): number {
  return nonNegative('tolerance', checkOptions(options).tolerance ?? 0);
}

function hitsAmong(targets: Target[], limit: number, test: (target: Target) => SvgHit['part'] | undefined): SvgHit[] {
  const hits: SvgHit[] = [];
  for (const target of targets) {
    const part = test(target);
    if (part && hits.push({ shape: target.shape, id: target.shape.id, part }) === limit) break;
  }
  return hits;
}
