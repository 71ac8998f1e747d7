// The region that a shape's stroke paints.
import { basicStroke, dashEffect, type Matrix, type Path, type Stroke } from 'pathwright';
import { compose, IDENTITY, stretchOf, thinningOf } from '../geometry/matrices.js';
import { sizeOf } from '../geometry/numbers.js';
import { keptSubpaths, moved, NO_PATH, strokeRegion } from '../geometry/paths.js';
import { penPath } from '../geometry/pen.js';
import type { ResolvedStrokeStyle } from './features/stroke-style.js';
import type { TreeNode } from './node.js';
import { isNonScaling } from './node.js';
import type { Tree } from './tree.js';

/** The stroker's own default, as a share of the width. It is too coarse for a pen as wide as the picture. */
const MOST_TOLERANCE = 1 / 2000;
const LEAST_TOLERANCE = 1e-6;
/** Radii that differ by less than this share are equal. */
const ROUNDING = 1e-9;
/** Square dashes are piled if this many lie within a width. */
const PILED_DASHES = 16;

const outlines = new WeakMap<Path, { stroke: Stroke; outline: Path }>();
/** Most shapes have the pen of the one before. */
let last: { pen: ResolvedStrokeStyle; tolerance: number; stroke: Stroke } | undefined;

/** From a shape's units to those in which its stroke has its width. */
export function penUnits({ viewport }: Tree, node: TreeNode): Matrix {
  return isNonScaling(node) ? compose(viewport.toPixels, node.matrix) : IDENTITY;
}

/** From a node's units to pixels, for use while the tree is being built and `matrix` may not be asked. */
export function toPixelsSoFar({ viewport }: Tree, node: TreeNode): Matrix {
  let matrix = IDENTITY;
  for (let at: TreeNode | undefined = node; at; at = at.parent) matrix = compose(at.transform, matrix);
  return compose(viewport.toPixels, matrix);
}

/** The least width of a shape's stroke, in the units that `matrix` leads to. */
export function penWidthIn(tree: Tree, node: TreeNode, matrix: Matrix): number {
  return ((node.strokeStyle?.width ?? 0) / stretchOf(penUnits(tree, node))) * thinningOf(matrix);
}

/**
 * The stroke is their union. `matrix` leads to the units that are wanted, which `tolerance` is in. `drawn` is a
 * plugin's outline, in the units of the pen.
 */
export function strokeRegions(tree: Tree, node: TreeNode, matrix: Matrix, tolerance: number, drawn?: Path): Path[] {
  const pen = node.strokeStyle as ResolvedStrokeStyle;
  const toPen = penUnits(tree, node);
  if (!toPen.isInvertible) return [NO_PATH];
  const fromPen = toPen.isIdentity ? matrix : compose(matrix, toPen.inverse());
  if (drawn) return [moved(drawn, fromPen)];
  const share = Math.min(MOST_TOLERANCE, tolerance / stretchOf(fromPen) / pen.width);
  const path = penPath(node.path, pen);
  const stroke = strokeFor(pen, pen.width * Math.max(LEAST_TOLERANCE, share));
  if (toPen.isIdentity && pen.dash.length === 0 && tree.paths.isRepeated(path))
    return [moved(sharedOutline(path, stroke), fromPen)];
  if (!hasPiledDashes(pen)) return [strokeRegion(path, stroke, toPen, fromPen)];
  // Dashes that pile up are united far faster as a list. A subpath of a few contours may be a ring, which stays whole.
  return path.subpaths().flatMap((subpath) => {
    const region = strokeRegion(subpath, stroke, toPen, fromPen);
    const dashes = region.subpaths();
    return dashes.length > PILED_DASHES ? dashes : [region];
  });
}

/** The lines that the stroke follows, dash by dash, in the units that `matrix` leads to. */
export function centreLines(tree: Tree, node: TreeNode, matrix: Matrix): Path {
  const { dash, dashOffset, cap } = node.strokeStyle as ResolvedStrokeStyle;
  const toPen = penUnits(tree, node);
  if (!toPen.isInvertible) return NO_PATH;
  const lines = strokeRegion(node.path, dashEffect({ dash, dashOffset }), toPen, compose(matrix, toPen.inverse()));
  return keptSubpaths(lines, (line) => (cap === 'butt' ? sizeOf(line.bounds()) > 0 : [...line].length > 1));
}

/** The copies of a shape are stroked once, for as long as their pen stays the same. */
function sharedOutline(path: Path, stroke: Stroke): Path {
  let known = outlines.get(path);
  if (known?.stroke !== stroke) known = { stroke, outline: stroke(path) };
  outlines.set(path, known);
  return known.outline;
}

/** In a list of odd length, each entry is a gap every other time round. */
function hasPiledDashes({ cap, dash, width }: ResolvedStrokeStyle): boolean {
  return (
    cap === 'square' && dash.some((gap, i) => (i % 2 === 1 || dash.length % 2 === 1) && gap < width / PILED_DASHES)
  );
}

/** Whether SVG's stroke is sure to be as a union would leave it: that of one line, or of a ring or frame with round corners. */
export function hasCleanStroke(node: TreeNode, matrix: Matrix, tolerance: number): boolean {
  const { width, dash } = node.strokeStyle as ResolvedStrokeStyle;
  if (dash.length > 0 || isNonScaling(node) || matrix.determinant <= 0) return false;
  const least = (tolerance * stretchOf(matrix)) / matrix.determinant;
  if (node.tag === 'circle' || node.tag === 'rect') return cornerRadius(node) - width / 2 > least;
  const [start, line, next] = node.path;
  if (next || line?.type !== 'lineTo' || start.type !== 'moveTo') return false;
  return Math.hypot(line.x - start.x, line.y - start.y) > least;
}

/** Of a circle or a rect. It is 0 unless each corner is one quarter of a circle. */
function cornerRadius({ path, tag, box }: TreeNode): number {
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
