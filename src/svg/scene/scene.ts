import type { Rect, RectLike } from 'pathwright';
import { checkFlag, checkOptions, checkRect, nonNegative, numeric } from '../../geom/check.js';
import { grow, NO_BOX } from '../geometry/boxes.js';
import type { Sizing } from '../geometry/sizing.js';
import { readScene, type SvgSceneData, writeScene } from './json.js';
import { boundsWith, frameOf, Target } from './target.js';
import { TargetIndex } from './target-index.js';
import type { HitOptions, RectHitOptions, SvgHit, SvgShape } from './types.js';

/** Each is worked out when it is first needed. */
interface Cache {
  bounds?: Rect;
  events?: TargetIndex;
  ink?: TargetIndex;
  inkInViewBox?: TargetIndex;
}

/** The shapes that an SVG file paints, ready for queries. All coordinates are in the units of its viewBox. */
export class SvgScene {
  /** The root's viewBox, or else its width and height. Undefined if it has neither. */
  readonly viewBox: Rect | undefined;
  /** In painting order. */
  readonly shapes: readonly SvgShape[];
  /** @internal */
  readonly sizing: Sizing;
  private readonly cache: Cache = {};

  protected constructor(viewBox: Rect | undefined, shapes: SvgShape[]);
  /** @internal */
  protected constructor(viewBox: Rect | undefined, shapes: SvgShape[], sizing: Sizing);
  protected constructor(viewBox: Rect | undefined, shapes: SvgShape[], sizing: Sizing = {}) {
    this.sizing = sizing;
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
    this.cache.bounds ??= this.shapes.reduce(boundsWith, undefined) ?? NO_BOX;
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
    return this.indexFor(options).hitsIn(Float64Array.of(area.x, area.y, area.maxX, area.maxY), Infinity, (target) =>
      options.contained ? target.partWithin(area) : target.partTouching(area),
    );
  }

  /**
   * The topmost ink at a point, inside the viewBox or not: a page may show more than that.
   * @internal
   */
  inkAt(x: number, y: number, tolerance: number): SvgHit | undefined {
    this.cache.ink ??= new TargetIndex(this.shapes.map((shape) => Target.ofInk(shape)));
    return this.cache.ink.hitsAt(x, y, tolerance, 1)[0];
  }

  toJSON(): SvgSceneData {
    return writeScene(this.viewBox, this.shapes, this.sizing);
  }

  private hitsAt(x: number, y: number, options: HitOptions, limit: number): SvgHit[] {
    const tolerance = toleranceOf(options);
    if (!Number.isFinite(numeric('x', x) + numeric('y', y))) return [];
    return this.indexFor(options).hitsAt(x, y, tolerance, limit);
  }

  private indexFor({ visible = false }: HitOptions): TargetIndex {
    const { cache, shapes, viewBox } = this;
    if (!checkFlag('visible', visible)) {
      cache.events ??= new TargetIndex(shapes.map(Target.ofEvents));
      return cache.events;
    }
    if (!cache.inkInViewBox) {
      const frame = frameOf(viewBox);
      cache.inkInViewBox = new TargetIndex(shapes.map((shape) => Target.ofInk(shape, frame)));
    }
    return cache.inkInViewBox;
  }
}

function toleranceOf(options: HitOptions): number {
  return nonNegative('tolerance', checkOptions(options).tolerance ?? 0);
}
