// The region that a shape's stroke paints.
import { basicStroke, type Matrix, type Path, type Stroke, toPath } from 'pathwright';
import { wrongType } from '../../geom/check.js';
import { isIterable } from '../../geom/stream/write-segments.js';
import type { ResolvedStrokeStyle } from '../model/stroke-style.js';
import { IDENTITY } from '../model/transform.js';
import { compose, NO_PATH, type RenderNode, stretchOf } from '../render/node.js';
import type { RootViewport } from '../render/root.js';
import { isNonScaling } from '../render/shapes.js';
import { strokeRegion } from '../scene/regions.js';
import { partsToOutline } from './batches.js';
import { withoutStrayHandles } from './flat-curves.js';
import type { Plan } from './options.js';

/** The stroker's own default, as a share of the width. It is too coarse for a pen as wide as the picture. */
const MOST_TOLERANCE = 1 / 2000;
const LEAST_TOLERANCE = 1e-6;
/** Radii that differ by less than this share are equal. */
const ROUNDING = 1e-9;

/** Most shapes have the pen of the one before. */
let last: { pen: ResolvedStrokeStyle; tolerance: number; stroke: Stroke } | undefined;

export class Pens {
  private readonly plugin: Plan['stroke'];
  private readonly viewport: RootViewport;

  constructor({ stroke }: Plan, viewport: RootViewport) {
    this.plugin = stroke;
    this.viewport = viewport;
  }

  /** From a shape's units to those in which its stroke has its width. */
  unitsOf(node: RenderNode): Matrix {
    return isNonScaling(node) ? compose(this.viewport.toPixels, node.matrix) : IDENTITY;
  }

  /** The stroke is their union. `matrix` leads to the units that are written, which `tolerance` is in. */
  regionsOf(node: RenderNode, matrix: Matrix, tolerance: number): Path[] {
    const pen = node.strokeStyle as ResolvedStrokeStyle;
    const toPen = this.unitsOf(node);
    if (!toPen.isInvertible) return [NO_PATH];
    const fromPen = toPen.isIdentity ? matrix : compose(matrix, toPen.inverse());
    if (this.plugin) return [strokeRegion(node.path, checked(this.plugin, pen), toPen, fromPen)];
    const share = Math.min(MOST_TOLERANCE, tolerance / stretchOf(fromPen) / pen.width);
    const path = pen.cap === 'round' && pen.join === 'round' ? node.path : withoutStrayHandles(node.path);
    const stroke = strokeFor(pen, pen.width * Math.max(LEAST_TOLERANCE, share));
    return partsToOutline(path).map((part) => strokeRegion(part, stroke, toPen, fromPen));
  }

  /** Whether the region is sure to be as a union would leave it: that of one line, or of a ring or frame with round corners. */
  isClean(node: RenderNode, matrix: Matrix, tolerance: number): boolean {
    const { width, dash } = node.strokeStyle as ResolvedStrokeStyle;
    if (this.plugin || dash.length > 0 || isNonScaling(node) || matrix.determinant <= 0) return false;
    const least = (tolerance * stretchOf(matrix)) / matrix.determinant;
    if (node.tag === 'circle' || node.tag === 'rect') return cornerRadius(node) - width / 2 > least;
    const [start, line, next] = node.path;
    if (next || line?.type !== 'lineTo' || start.type !== 'moveTo') return false;
    return Math.hypot(line.x - start.x, line.y - start.y) > least;
  }
}

/** Of a circle or a rect. It is 0 unless each corner is one quarter of a circle. */
function cornerRadius({ path, tag, box }: RenderNode): number {
  if (tag === 'circle' || !box) return (box?.width ?? 0) / 2;
  const [start, ...next] = path;
  const corner = next.find((segment) => segment.type === 'cubicTo');
  if (start.type !== 'moveTo' || !corner) return 0;
  const radius = start.x - box.x;
  return Math.abs(corner.y - box.y - radius) <= ROUNDING * radius ? radius : 0;
}

function strokeFor(pen: ResolvedStrokeStyle, tolerance: number): Stroke {
  if (last?.tolerance !== tolerance || !isSameSolidPen(last.pen, pen))
    last = { pen, tolerance, stroke: basicStroke({ ...pen, tolerance }) };
  return last.stroke;
}

function isSameSolidPen(a: ResolvedStrokeStyle, b: ResolvedStrokeStyle): boolean {
  const isSolid = a.dash.length + b.dash.length === 0;
  return isSolid && a.width === b.width && a.cap === b.cap && a.join === b.join && a.miterLimit === b.miterLimit;
}

function checked(plugin: NonNullable<Plan['stroke']>, pen: ResolvedStrokeStyle): Stroke {
  return (path) => {
    const result = plugin(toPath(path), { ...pen, dash: [...pen.dash] });
    if (typeof result === 'string' || isIterable(result)) return toPath(result);
    throw wrongType('The result of stroke', 'a path (a stroke is made by a call, as in sketchStroke())', result);
  };
}
