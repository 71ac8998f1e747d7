// Writes each piece. One that stays a shape is finished here. One that becomes a filled region is handed on, since it
// may yet be merged with others.

import type { Path } from 'pathwright';
import { stretchOf } from '../../geometry/matrices.js';
import { numberText, pathData } from '../../geometry/numbers.js';
import { moved } from '../../geometry/paths.js';
import { MARKER_PROPERTIES } from '../../style/properties/shorthands.js';
import { SHAPES } from '../../tree/features/shape-path.js';
import { looksOf, PAINT_PARTS } from '../../tree/looks.js';
import type { Paint } from '../../tree/node.js';
import { isNonScaling, type PaintPart } from '../../tree/node.js';
import { hasCleanStroke } from '../../tree/stroke-regions.js';
import type { Context } from '../context.js';
import type { Editor } from '../markup/editor.js';
import { identityOf, isAnonymous } from '../markup/identity.js';
import { setPathData } from '../markup/properties.js';
import { paintText } from '../markup/servers.js';
import { lookOf } from '../placed-shape.js';
import type { Fill } from './merge.js';
import type { Piece } from './split.js';

type Inputs = Context<'definitions' | 'removals' | 'restyler'>;

/** Inherited properties on which merged shapes must agree, besides their paint. */
const SHARED_LOOKS = ['visibility', 'pointer-events', 'shape-rendering'];
/** Shapes that never cross themselves, and so fill alike under both rules. */
const SIMPLE = /^(?:rect|circle|ellipse|line)$/;

export function writePiece(inputs: Inputs, piece: Piece): Fill | undefined {
  const { tree, plan, editor, removals } = inputs;
  const { shape, element, parts } = piece;
  const { node, isOutlined } = shape;
  const needsRewinding = node.path.fillRule === 'evenodd' && !SIMPLE.test(node.tag);
  const inside = parts.includes('fill') ? inputs.restyler.fillRegion(node) : node.path;
  const changes = isOutlined && (parts[0] === 'stroke' || needsRewinding || inside !== node.path);
  if (parts.length > 0 && (plan.merge || changes)) return fillOf(inputs, piece, inside);
  const isNeedless = plan.merge && isAnonymous(tree.file, element) && node.style.get('pointer-events') === 'auto';
  turnOffConverted(editor, piece);
  if (isNeedless) removals.remove(element);
  else keepShape(inputs, piece);
  return undefined;
}

/** Keeps a piece from inheriting what has been drawn into it, or belongs to another piece. */
function turnOffConverted(editor: Editor, piece: Piece): void {
  const { node, isOutlined, paints } = piece.shape;
  if (looksOf(node.style).isMarked || node.style.usesVariables)
    for (const name of MARKER_PROPERTIES) ensure(editor, piece, name, 'none');
  if (isOutlined || (!piece.parts.includes('stroke') && paints.stroke)) ensure(editor, piece, 'stroke', 'none');
  if (isOutlined) ensure(editor, piece, 'fill-rule', 'nonzero');
}

/** Writes the shape as a shape, with its stroke if that is among the parts. */
function keepShape(inputs: Inputs, piece: Piece): void {
  const { plan, editor } = inputs;
  const { shape, element, parts } = piece;
  const { node, place } = shape;
  const path = moved(node.path, place.matrix);
  const isInCss = element !== shape.element && SHAPES.get(node.tag)?.some((name) => node.style.has(name));
  const mustBePath = node.tag === 'path' ? plan.precision !== undefined : plan.flatten;
  if (mustBePath || isInCss || !place.matrix.isIdentity || (place.isResized && plan.flatten))
    setPathData(editor, element, pathData(path, shape.tolerance, place.scale, plan.precision));
  for (const part of PAINT_PARTS) {
    const paint = shape.paints[part];
    if (!paint || (part === 'stroke' && shape.isOutlined)) continue;
    const text = parts.includes(part) ? paintText(inputs, paint, node, place, path) : 'none';
    if (text !== node.style.written(part)) editor.set(element, part, text);
  }
  if (parts.includes('stroke') && (!place.matrix.isIdentity || place.isResized)) scalePen(editor, piece);
}

function scalePen(editor: Editor, piece: Piece): void {
  const { node, place, pen } = piece.shape;
  const scale = isNonScaling(node) ? 1 : stretchOf(place.matrix);
  const scaled = (length: number): string => numberText(length * scale);
  ensure(editor, piece, 'stroke-width', scaled(pen.width));
  if (pen.dash.length === 0) return;
  ensure(editor, piece, 'stroke-dasharray', pen.dash.map(scaled).join(' '));
  ensure(editor, piece, 'stroke-dashoffset', scaled(pen.dashOffset));
  piece.element.setAttribute('pathLength', undefined);
}

/** `inside` is the region of the shape's fill, in its own units. */
function fillOf(inputs: Inputs, piece: Piece, inside: Path): Fill {
  const { tree, plan, editor, restyler } = inputs;
  const { shape, element, parts } = piece;
  const { node, place } = shape;
  const { style } = node;
  const [part] = parts;
  const opacity = element === shape.element ? node.opacity : 1;
  const looks = plan.merge && [lookOf(shape, part), opacity, ...SHARED_LOOKS.map((name) => style.get(name))];
  const regionsOf = (each: PaintPart): Path[] =>
    each === 'fill' ? [moved(inside, place.matrix)] : restyler.strokeRegions(node, place.matrix, shape.tolerance);
  // Crossed hatching would come to a hole for each mesh, so only merging takes the overlaps out of a styled fill.
  const keepsOverlaps = part === 'fill' && !plan.merge && inside !== node.path && inside.fillRule === 'nonzero';
  return {
    element,
    regions: parts.length === 1 ? regionsOf(part) : parts.flatMap(regionsOf),
    isClean:
      keepsOverlaps || (part === 'stroke' && !plan.stroke && hasCleanStroke(node, place.matrix, shape.tolerance)),
    clips: place.clips,
    tolerance: shape.tolerance,
    key: looks ? `${looks.join('\n')}\n${identityOf(tree.file, element)}` : undefined,
    isOpaque: plan.merge && opacity === 1 && !!shape.paints[part]?.isOpaque,
    write: (path, tolerance) => {
      turnOffConverted(editor, piece);
      setPathData(editor, element, pathData(path, tolerance, place.scale, plan.precision, !keepsOverlaps));
      const text = paintText(inputs, shape.paints[part] as Paint, node, place, path);
      if (part === 'stroke' || text !== style.written('fill')) editor.set(element, 'fill', text);
      if (part === 'stroke') ensure(editor, piece, 'fill-opacity', style.written('stroke-opacity'));
      editor.drop(element, ['clip-rule']);
    },
  };
}

/** Gives a piece an inherited property. A shared element inherits something else in each `use`, so it states it. */
function ensure(editor: Editor, { shape, element }: Piece, name: string, value: string): void {
  if (shape.node.style.written(name) === value) return;
  if (shape.isShared) editor.set(element, name, value);
  else editor.require(element, name, value);
}
