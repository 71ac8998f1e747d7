// Ink that was worked out at build time. Only containment is left to do, so a bundle needs no stroker and no booleans.
import { Rect, type RectLike } from 'pathwright';
import { checkOptions, nonNegative, numeric, outOfRange } from '../../geom/check.js';
import type { Sizing } from '../geometry/sizing.js';
import { type FillData, RegionFill } from './region-fill.js';

export interface RegionHit {
  /** The element's id. If it is shown through a `use` that has an id, that one. */
  readonly id: string | undefined;
  /** The ids of the element and of all that it is drawn in, innermost first. */
  readonly ids: readonly string[];
  readonly part: 'fill' | 'stroke';
}

export interface RegionOptions {
  /** How far from the ink still counts, in the units of the viewBox. Default 0. */
  tolerance?: number;
}

/** @internal */
export const REGIONS_VERSION = 1;

/** @internal */
export interface RegionsData {
  version: number;
  viewBox?: RectLike;
  bounds: RectLike;
  sizing: Sizing;
  /** Topmost first. `inViewBox` is given where the viewBox cuts `ink`. */
  shapes: { id?: string; ids: readonly string[]; parts: PartData[] }[];
}

/** @internal */
export type PartData = [part: RegionHit['part'], ink: FillData, inViewBox?: FillData];

interface Region {
  readonly hit: RegionHit;
  readonly ink: RegionFill;
  readonly inViewBox: RegionFill;
}

/** The ink of an SVG file, as `icon.svg?regions` gives it. It is hit as a scene is under `{ visible: true }`. */
export class SvgRegions {
  /** The root's viewBox, or else its width and height. Undefined if it has neither. */
  readonly viewBox: Rect | undefined;
  /** @internal */
  readonly sizing: Sizing;
  private readonly box: Rect;
  private readonly shapes: Region[][];
  /** minX, minY, maxX, maxY of each shape. */
  private readonly boxes: Float64Array;

  private constructor({ version, viewBox, bounds, sizing, shapes }: RegionsData) {
    if (version !== REGIONS_VERSION) throw outOfRange('The version of built regions', `${REGIONS_VERSION}`, version);
    this.viewBox = viewBox && Rect.from(viewBox);
    this.sizing = sizing;
    this.box = Rect.from(bounds);
    this.shapes = shapes.map(({ id, ids, parts }) =>
      parts.map(([part, whole, cut]) => {
        const ink = new RegionFill(whole);
        return {
          hit: Object.freeze({ id, ids: Object.freeze(ids), part }),
          ink,
          inViewBox: cut ? new RegionFill(cut) : ink,
        };
      }),
    );
    this.boxes = Float64Array.from(this.shapes.flatMap(boxOf));
    Object.freeze(this);
  }

  /** @internal */
  static fromData(data: RegionsData): SvgRegions {
    return new SvgRegions(data);
  }

  /** The tight box of what is painted, as a scene gives it. */
  bounds(): Rect {
    return this.box;
  }

  /** The topmost shape at a point. */
  hitTest(x: number, y: number, options: RegionOptions = {}): RegionHit | undefined {
    return this.hitsAt(x, y, checkOptions(options).tolerance ?? 0, 'inViewBox', 1)[0];
  }

  /** Every shape at a point, topmost first. */
  hitTestAll(x: number, y: number, options: RegionOptions = {}): RegionHit[] {
    return this.hitsAt(x, y, checkOptions(options).tolerance ?? 0, 'inViewBox', Infinity);
  }

  /**
   * The topmost ink at a point, inside the viewBox or not.
   * @internal
   */
  inkAt(x: number, y: number, tolerance: number): RegionHit | undefined {
    return this.hitsAt(x, y, tolerance, 'ink', 1)[0];
  }

  private hitsAt(x: number, y: number, tolerance: number, key: 'ink' | 'inViewBox', limit: number): RegionHit[] {
    numeric('x', x);
    numeric('y', y);
    nonNegative('tolerance', tolerance);
    const hits: RegionHit[] = [];
    const { boxes, shapes } = this;
    for (let i = 0; i < boxes.length; i += 4) {
      if (x + tolerance < boxes[i] || y + tolerance < boxes[i + 1]) continue;
      if (x - tolerance > boxes[i + 2] || y - tolerance > boxes[i + 3]) continue;
      const near = shapes[i / 4].filter((region) => region[key].contains(x, y, tolerance));
      // A point in a shape's fill may also be near its stroke.
      const found = near.find((region) => region[key].contains(x, y, 0)) ?? near[0];
      if (found && hits.push(found.hit) === limit) break;
    }
    return hits;
  }
}

function boxOf(parts: Region[]): number[] {
  return [Math.min, Math.min, Math.max, Math.max].map((pick, side) => pick(...parts.map(({ ink }) => ink.box[side])));
}
