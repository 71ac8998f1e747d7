// One shape as queries see it. Its regions are worked out when a query first needs them.
import { type Path, type Rect, type RectLike, toPath } from 'pathwright';
import { SvgError } from '../error.js';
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
  private readonly regionOf: (shape: SvgShape, part: Part) => Path;
  private readonly whole: Partial<Record<Part, Path>> = {};
  private readonly shown: Partial<Record<Part, Path>> = {};

  private constructor(shape: SvgShape, parts: Part[], clips: readonly Path[], regionOf: Target['regionOf']) {
    this.shape = shape;
    this.parts = shape.fillOnTop ? parts.reverse() : parts;
    this.clips = clips;
    this.regionOf = regionOf;
  }

  /** What a browser lets the pointer hit. */
  static ofEvents(shape: SvgShape): Target {
    return new Target(shape, hittableParts(shape), shape.clips, hittableRegion);
  }

  /** What the shape paints, within `frame` if there is one. */
  static ofInk(shape: SvgShape, frame?: Path): Target {
    const clips = [...shape.clips, ...shape.masks, ...(frame ? [frame] : [])];
    return new Target(shape, paintedParts(shape), clips, paintedRegion);
  }

  roughBox(): Rect {
    return blaming(this.shape, () => roughBox(this.shape, this.parts.includes('stroke')));
  }

  partAt(x: number, y: number, tolerance: number): Part | undefined {
    const isUnclipped = this.clips.every((clip) => clip.contains(x, y));
    const exact = isUnclipped ? this.parts.find((part) => this.wholeRegion(part).contains(x, y)) : undefined;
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
    const regions = this.parts.map((part) => this.shownRegion(part));
    return enclose(regions.map((region) => (region.isEmpty ? undefined : region.bounds())));
  }

  shownRegion(part: Part): Path {
    this.shown[part] ??= blaming(this.shape, () => clipped(this.wholeRegion(part), this.clips));
    return this.shown[part];
  }

  private wholeRegion(part: Part): Path {
    this.whole[part] ??= blaming(this.shape, () => this.regionOf(this.shape, part));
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
