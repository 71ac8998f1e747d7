// One shape as queries see it. Its regions are worked out when a query first needs them.
import { type Path, type Rect, type RectLike, toPath } from 'pathwright';
import { SvgError } from '../error.js';
import { withoutStrayLines } from '../geometry/area.js';
import { clipped, enclose, holds, moved } from '../geometry/regions.js';
import { isClear } from './clear-paint.js';
import { roughBox, strokeOfShape } from './shape-regions.js';
import type { SvgHit, SvgShape } from './types.js';

type Part = SvgHit['part'];

export class Target {
  readonly shape: SvgShape;
  /** The parts that pointer-events lets a query hit, topmost first. */
  readonly parts: readonly Part[];
  private readonly whole: Partial<Record<Part, Path>> = {};
  private readonly shown: Partial<Record<Part, Path>> = {};

  constructor(shape: SvgShape) {
    this.shape = shape;
    this.parts = hittableParts(shape);
  }

  roughBox(): Rect {
    return blaming(this.shape, () => roughBox(this.shape, this.parts.includes('stroke')));
  }

  partAt(x: number, y: number, tolerance: number): Part | undefined {
    const isUnclipped = this.shape.clips.every((clip) => clip.contains(x, y));
    const exact = isUnclipped ? this.parts.find((part) => this.wholeRegion(part).contains(x, y)) : undefined;
    if (exact || tolerance === 0) return exact;
    return this.parts.find((part) => this.shownRegion(part).contains(x, y, tolerance));
  }

  partTouching(rect: RectLike): Part | undefined {
    return this.parts.find((part) => this.shownRegion(part).intersectsRect(rect));
  }

  partWithin(rect: Rect): Part | undefined {
    const parts = this.parts.filter((part) => !this.shownRegion(part).isEmpty);
    const box = enclose(parts.map((part) => this.shownRegion(part).bounds()));
    return box && holds(rect, box) ? parts[0] : undefined;
  }

  private wholeRegion(part: Part): Path {
    this.whole[part] ??= blaming(this.shape, () =>
      regionOf(this.shape, part, this.shape.pointerEvents === 'bounding-box'),
    );
    return this.whole[part];
  }

  private shownRegion(part: Part): Path {
    this.shown[part] ??= blaming(this.shape, () => clipped(this.wholeRegion(part), this.shape.clips));
    return this.shown[part];
  }
}

/** The box of what the shapes paint. Most lie well inside the box of the others, and need not be stroked or clipped. */
export function paintedBounds(shapes: readonly SvgShape[]): Rect | undefined {
  let bounds: Rect | undefined;
  for (const shape of shapes)
    bounds = blaming(shape, () =>
      bounds && holds(bounds, roughBox(shape, !!shape.stroke)) ? bounds : enclose([bounds, paintedBox(shape)]),
    );
  return bounds;
}

function blaming<T>({ element, line, column }: SvgShape, work: () => T): T {
  return SvgError.refusingOverflow({ localName: element, line, column }, work);
}

/** The box of what a shape paints, or undefined if it paints nothing. */
export function paintedBox(shape: SvgShape): Rect | undefined {
  if (!shape.visible || shape.opacity === 0) return undefined;
  return enclose(
    (['fill', 'stroke'] as const).map((part) => {
      const paint = shape[part];
      if (!paint || isClear(paint)) return undefined;
      const whole = regionOf(shape, part, false);
      const region = clipped(part === 'fill' ? withoutStrayLines(whole) : whole, [...shape.clips, ...shape.masks]);
      return region.isEmpty ? undefined : region.bounds();
    }),
  );
}

function regionOf(shape: SvgShape, part: Part, asBox: boolean): Path {
  if (part === 'stroke') return strokeOfShape(shape);
  return moved(asBox ? toPath(shape.path.bounds()) : shape.path, shape.transform);
}

function hittableParts({ pointerEvents, visible, fill, stroke, strokeStyle, fillOnTop }: SvgShape): Part[] {
  const value = pointerEvents === 'auto' ? 'visiblepainted' : pointerEvents;
  if (value === 'none' || (value.startsWith('visible') && !visible)) return [];
  if (value === 'bounding-box') return ['fill'];
  const needsPaint = value.endsWith('painted');
  const parts: Part[] = [];
  if (!value.endsWith('fill') && (stroke || !needsPaint) && strokeStyle.width !== 0) parts.push('stroke');
  if (!value.endsWith('stroke') && (fill || !needsPaint)) parts.push('fill');
  return fillOnTop ? parts.reverse() : parts;
}
