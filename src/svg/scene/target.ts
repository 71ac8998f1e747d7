// One shape as queries see it. Its regions are worked out when a query first needs them.
import { type Path, type Rect, type RectLike, toPath } from 'pathwright';
import { SvgError } from '../error.js';
import { withoutEmptyParts } from '../geometry/area.js';
import { enclose, holds } from '../geometry/boxes.js';
import { clipped, NO_PATH } from '../geometry/paths.js';
import { hittableParts, hittableRegion, type Part, paintedParts, paintedRegion } from './parts.js';
import { roughBox } from './shape-regions.js';
import type { SvgShape } from './types.js';

export class Target {
  readonly shape: SvgShape;
  /** The parts that a query can hit, topmost first. */
  readonly parts: readonly Part[];
  private readonly clips: readonly Path[];
  private readonly isInk: boolean;
  private readonly whole: Partial<Record<Part, Path>> = {};
  private readonly shown: Partial<Record<Part, Path>> = {};

  private constructor(shape: SvgShape, parts: Part[], clips: readonly Path[], isInk: boolean) {
    this.shape = shape;
    this.parts = shape.fillOnTop ? parts.reverse() : parts;
    this.clips = clips;
    this.isInk = isInk;
  }

  /** What a browser lets the pointer hit. */
  static ofEvents(shape: SvgShape): Target {
    return new Target(shape, hittableParts(shape), shape.clips, false);
  }

  /** What the shape paints, within `frame` if there is one. */
  static ofInk(shape: SvgShape, frame?: Path): Target {
    const clips = [...shape.clips, ...shape.masks, ...(frame ? [frame] : [])];
    return new Target(shape, paintedParts(shape), clips, true);
  }

  roughBox(): Rect {
    return blaming(this.shape, () => roughBox(this.shape, this.parts.includes('stroke')));
  }

  partAt(x: number, y: number, tolerance: number): Part | undefined {
    const isUnclipped = this.clips.every((clip) => clip.contains(x, y));
    const exact = isUnclipped ? this.parts.find((part) => this.holds(part, x, y)) : undefined;
    if (exact || tolerance === 0) return exact;
    return this.parts.find((part) => this.shownRegion(part).contains(x, y, tolerance));
  }

  partTouching(rect: RectLike): Part | undefined {
    return this.parts.find((part) => this.shownRegion(part).intersectsRect(rect));
  }

  partWithin(rect: Rect): Part | undefined {
    const box = this.bounds();
    return box && holds(rect, box) ? this.parts.find((part) => !this.shownRegion(part).isEmpty) : undefined;
  }

  /** Undefined if nothing is left of it. */
  bounds(): Rect | undefined {
    const regions = this.parts.map((part) =>
      this.isInkFill(part) && this.clips.length === 0
        ? withoutEmptyParts(this.wholeRegion(part), true)
        : this.shownRegion(part),
    );
    return enclose(regions.map((region) => (region.isEmpty ? undefined : region.bounds())));
  }

  shownRegion(part: Part): Path {
    this.shown[part] ??= blaming(this.shape, () => {
      const whole = this.wholeRegion(part);
      return clipped(this.isInkFill(part) ? withoutEmptyParts(whole, false) : whole, this.clips);
    });
    return this.shown[part];
  }

  /** A point on a spike is on the boundary, and yet on no ink. */
  private holds(part: Part, x: number, y: number): boolean {
    const whole = this.wholeRegion(part);
    if (!whole.contains(x, y)) return false;
    return !this.isInkFill(part) || !whole.outlineContains(x, y, 0) || this.shownRegion(part).contains(x, y);
  }

  private isInkFill(part: Part): boolean {
    return this.isInk && part === 'fill';
  }

  private wholeRegion(part: Part): Path {
    this.whole[part] ??= blaming(this.shape, () => (this.isInk ? paintedRegion : hittableRegion)(this.shape, part));
    return this.whole[part];
  }
}

/** What a viewBox lets through. One of no area turns rendering off. */
export function frameOf(viewBox: Rect | undefined): Path | undefined {
  return viewBox && (viewBox.isEmpty ? NO_PATH : toPath(viewBox));
}

/** A box, grown to hold what a shape paints. Most lie well inside that of the others, and need not be stroked or clipped. */
export function boundsWith(bounds: Rect | undefined, shape: SvgShape): Rect | undefined {
  return blaming(shape, () =>
    bounds && holds(bounds, roughBox(shape, !!shape.stroke)) ? bounds : enclose([bounds, Target.ofInk(shape).bounds()]),
  );
}

function blaming<T>({ element, line, column }: SvgShape, work: () => T): T {
  return SvgError.refusingOverflow({ localName: element, line, column }, work);
}
