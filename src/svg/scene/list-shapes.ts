// Lists the shapes that a tree paints, in order and with all that their groups add.
import { type Matrix, type Path, toPath } from 'pathwright';
import { enclosesArea } from '../geometry/area.js';
import { moved } from '../geometry/regions.js';
import { parseOpacity } from '../style/color.js';
import { classesOf } from '../style/selectors.js';
import { paintOf } from '../tree/features/paint.js';
import { isNonScaling, type PaintPart, paintOrderOf, type TreeNode } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';
import type { SvgPaint, SvgShape } from './types.js';

interface Surroundings {
  readonly clips: readonly Path[];
  readonly ids: readonly string[];
  readonly opacity: number;
  /** The id of the outermost `use` that has one. */
  readonly useId: string | undefined;
  readonly isInMarker: boolean;
}

const NONE: readonly never[] = Object.freeze([]);

/** `from` is the tree's root, or any node in it, to list what that paints alone. */
export function listShapes(tree: Tree, from: TreeNode = tree.root): SvgShape[] {
  const shapes: SvgShape[] = [];
  const visit = (node: TreeNode, outer: Surroundings): void => {
    if (node.isOff || node.kind === 'foreign') return;
    const around = surroundingsIn(tree, node, outer);
    if (node.kind === 'group') for (const child of node.children) visit(child, around);
    else if (!node.path.isEmpty) {
      const order = paintOrderOf(node.style);
      const markers = node.style.get('visibility') === 'visible' ? node.children : [];
      if (order[0] !== 'markers') shapes.push(shapeOf(tree, node, around));
      for (const marker of markers) visit(marker, { ...around, isInMarker: true });
      if (order[0] === 'markers') shapes.push(shapeOf(tree, node, around));
    }
  };
  visit(from, { clips: NONE, ids: NONE, opacity: 1, useId: undefined, isInMarker: false });
  return shapes;
}

function surroundingsIn(tree: Tree, node: TreeNode, outer: Surroundings): Surroundings {
  const { element, style, clip, frame } = node;
  const id = element.getAttribute('id') || undefined;
  if (!id && !clip && !frame && !style.has('opacity')) return outer;
  const regions = [frame && toPath(frame), clip?.isKnown ? clip.region() : undefined].filter((region) => !!region);
  // The root is a CSS box, whose clip is measured in pixels.
  const matrix = node === tree.root ? tree.viewport.toPixels.inverse() : node.matrix;
  return {
    clips: regions.length
      ? Object.freeze([...outer.clips, ...regions.map((region) => moved(region, matrix))])
      : outer.clips,
    ids: id ? Object.freeze([id, ...outer.ids]) : outer.ids,
    opacity: outer.opacity * parseOpacity(style.get('opacity')),
    useId: outer.useId ?? (element.tag === 'use' ? id : undefined),
    isInMarker: outer.isInMarker,
  };
}

function shapeOf(tree: Tree, node: TreeNode, { clips, ids, opacity, useId, isInMarker }: Surroundings): SvgShape {
  const { element, style, path, matrix } = node;
  const order = paintOrderOf(style);
  const paint = (part: PaintPart): SvgPaint | undefined => {
    const value = paintOf(tree.file, node, part)?.value;
    return value ? Object.freeze({ paint: value, opacity: parseOpacity(style.get(`${part}-opacity`)) }) : undefined;
  };
  const classes = classesOf(element);
  return Object.freeze({
    element: element.localName,
    id: useId ?? (element.getAttribute('id') || undefined),
    ids,
    classes: classes.length ? Object.freeze(classes) : NONE,
    line: element.line,
    column: element.column,
    path,
    transform: matrix,
    fill: enclosesArea(path) ? paint('fill') : undefined,
    stroke: node.isStroked ? paint('stroke') : undefined,
    strokeStyle: Object.freeze(node.strokeStyle ?? {}),
    strokeTransform: penMatrix(tree, node),
    fillOnTop: order.indexOf('fill') > order.indexOf('stroke'),
    clips,
    opacity,
    visible: style.get('visibility') === 'visible',
    pointerEvents: isInMarker ? 'none' : style.get('pointer-events').toLowerCase(),
  });
}

/** From the units in which a stroke has its width to the document's. */
export function penMatrix(tree: Tree, node: TreeNode): Matrix {
  return isNonScaling(node) ? tree.viewport.toPixels.inverse() : node.matrix;
}
