// Lists the shapes that a tree paints, in order and with all that their groups add.
import { type Matrix, type Path, toPath, union } from 'pathwright';
import { enclosesArea } from '../geometry/area.js';
import { moved } from '../geometry/paths.js';
import { Painter } from '../picture/painter.js';
import type { Level } from '../picture/picture.js';
import { classesOf } from '../style/selectors/selectors.js';
import { parseOpacity } from '../style/values/scalars.js';
import { isNonScaling, paintOrderOf, type TreeNode } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';
import { shapePaint } from './shape-paint.js';
import type { SvgShape } from './types.js';

interface Surroundings {
  readonly clips: readonly Path[];
  readonly masks: readonly Path[];
  readonly ids: readonly string[];
  readonly opacity: number;
  /** The id of the outermost `use` that has one. */
  readonly useId: string | undefined;
  readonly isInMarker: boolean;
}

const NONE: readonly never[] = Object.freeze([]);

export function listShapes(tree: Tree, isLeftOut?: (node: TreeNode) => boolean): SvgShape[] {
  const painter = new Painter(tree);
  const shapes: SvgShape[] = [];
  const visit = (node: TreeNode, outer: Surroundings): void => {
    if (node.isOff || node.kind === 'foreign' || isLeftOut?.(node)) return;
    const around = surroundingsIn(painter, node, outer);
    if (node.kind === 'group') for (const child of node.children) visit(child, around);
    else if (!node.path.isEmpty) {
      const order = paintOrderOf(node.style);
      const markers = node.style.get('visibility') === 'visible' ? node.children : [];
      if (order[0] !== 'markers') shapes.push(shapeOf(tree, node, around));
      for (const marker of markers) visit(marker, { ...around, isInMarker: true });
      if (order[0] === 'markers') shapes.push(shapeOf(tree, node, around));
    }
  };
  visit(tree.root, { clips: NONE, masks: NONE, ids: NONE, opacity: 1, useId: undefined, isInMarker: false });
  return shapes;
}

function surroundingsIn(painter: Painter, node: TreeNode, outer: Surroundings): Surroundings {
  const { tree } = painter;
  const { element, style, clip, mask, frame } = node;
  const id = element.getAttribute('id') || undefined;
  if (!id && !clip && !mask && !frame && !style.has('opacity')) return outer;
  const regions = [frame && toPath(frame), clip?.isKnown ? clip.region() : undefined].filter((region) => !!region);
  // The root is a CSS box, whose clip is measured in pixels.
  const matrix = node === tree.root ? tree.viewport.toPixels.inverse() : node.matrix;
  return {
    clips: regions.length
      ? Object.freeze([...outer.clips, ...regions.map((region) => moved(region, matrix))])
      : outer.clips,
    masks: mask?.isFlat
      ? Object.freeze([...outer.masks, moved(openingOf(painter.maskLevels(node, mask)), matrix)])
      : outer.masks,
    ids: id && id !== outer.ids[0] ? Object.freeze([id, ...outer.ids]) : outer.ids,
    opacity: outer.opacity * parseOpacity(style.get('opacity')),
    useId: outer.useId ?? (element.tag === 'use' ? id : undefined),
    isInMarker: outer.isInMarker,
  };
}

function openingOf(levels: readonly Level[]): Path {
  return levels.length === 1 ? levels[0].path : union(levels.map(({ path }) => path));
}

function shapeOf(
  tree: Tree,
  node: TreeNode,
  { clips, masks, ids, opacity, useId, isInMarker }: Surroundings,
): SvgShape {
  const { element, style, path, matrix } = node;
  const order = paintOrderOf(style);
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
    fill: enclosesArea(path) ? shapePaint(tree, node, 'fill') : undefined,
    stroke: node.isStroked ? shapePaint(tree, node, 'stroke') : undefined,
    strokeStyle: Object.freeze(node.strokeStyle ?? {}),
    strokeTransform: penMatrix(tree, node),
    fillOnTop: order.indexOf('fill') > order.indexOf('stroke'),
    clips,
    masks,
    opacity,
    visible: style.get('visibility') === 'visible',
    pointerEvents: isInMarker ? 'none' : style.get('pointer-events').toLowerCase(),
  });
}

/** From the units in which a stroke has its width to the document's. */
export function penMatrix(tree: Tree, node: TreeNode): Matrix {
  return isNonScaling(node) ? tree.viewport.toPixels.inverse() : node.matrix;
}
