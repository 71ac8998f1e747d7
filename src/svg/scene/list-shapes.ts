// A display list as a flat list of shapes, each with all that its layers add.

import { type Path, type StrokeStyle, union } from 'pathwright';
import type { DisplayItem, Layer } from '../display-list.js';
import { displayList } from '../display-list.js';
import { Painter } from '../picture/painter.js';
import { perStyle } from '../style/computed/computed.js';
import { classesOf } from '../style/selectors/selectors.js';
import { colorPaintsOf } from '../tree/features/paint.js';
import { looksOf } from '../tree/looks.js';
import type { Paint, TreeNode } from '../tree/node.js';
import { isNonScaling } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';
import { isClear } from './parts.js';
import type { SvgPaint, SvgShape } from './types.js';

/** What the layers round an item come to. */
export interface Surroundings {
  readonly clips: readonly Path[];
  readonly masks: readonly Path[];
  readonly opacity: number;
}

const NONE: readonly never[] = Object.freeze([]);
const NO_PEN: StrokeStyle = Object.freeze({});
export const IN_THE_OPEN: Surroundings = { clips: NONE, masks: NONE, opacity: 1 };

export function listShapes(tree: Tree): SvgShape[] {
  const painter = new Painter(tree);
  const shapes: SvgShape[] = [];
  const marked = new Set<TreeNode>();
  const visit = (items: readonly DisplayItem[], around: Surroundings): void => {
    for (const item of items) {
      const { node } = item;
      if ('effect' in item) visit(item.items, inside(painter, item, around));
      else if (node.kind === 'shape' && !marked.has(node)) {
        if (node.hasMarkers) marked.add(node);
        shapes.push(shapeOf(tree, node, around));
      }
    }
  };
  visit(displayList([tree.root]), IN_THE_OPEN);
  return shapes;
}

export function inside(painter: Painter, { node, matrix, effect }: Layer, outer: Surroundings): Surroundings {
  if (effect.kind === 'opacity') return { ...outer, opacity: outer.opacity * effect.opacity };
  if (effect.kind === 'clip') return { ...outer, clips: Object.freeze([...outer.clips, effect.region]) };
  if (effect.kind !== 'mask') return outer;
  const regions = painter.coverageOf(node, effect.mask, matrix).map(({ path }) => path);
  return { ...outer, masks: Object.freeze([...outer.masks, regions.length === 1 ? regions[0] : union(regions)]) };
}

export function shapeOf(tree: Tree, node: TreeNode, { clips, masks, opacity }: Surroundings): SvgShape {
  const { element, path, matrix } = node;
  const shared = sharedPaintsOf(node.style);
  const classes = classesOf(element);
  const ids: string[] = [];
  let id = element.getAttribute('id') || undefined;
  let isInMarker = false;
  for (let at: TreeNode | undefined = node; at; at = at.parent) {
    const own = at.element.getAttribute('id');
    if (own && own !== ids[ids.length - 1]) ids.push(own);
    if (own && at.tag === 'use') id = own;
    isInMarker ||= at.tag === 'marker';
  }
  return Object.freeze({
    element: element.localName,
    id,
    ids: ids.length ? Object.freeze(ids) : NONE,
    classes: classes.length ? Object.freeze(classes) : NONE,
    line: element.line,
    column: element.column,
    path,
    transform: matrix,
    fill: node.fill && (shared.fill ?? scenePaint(node.fill)),
    stroke: node.stroke && (shared.stroke ?? scenePaint(node.stroke)),
    strokeStyle: node.strokeStyle ?? NO_PEN,
    strokeTransform: isNonScaling(node) ? tree.viewport.toPixels.inverse() : matrix,
    fillOnTop: looksOf(node.style).parts[1] === 'fill',
    clips,
    masks,
    opacity,
    visible: node.isVisible,
    pointerEvents: isInMarker ? 'none' : node.style.get('pointer-events'),
  });
}

const sharedPaintsOf = perStyle((style) => {
  const { fill, stroke } = colorPaintsOf(style);
  return { fill: scenePaint(fill), stroke: scenePaint(stroke) };
});

/** A browser hits paint that is clear, but not paint that leads nowhere. */
function scenePaint(paint: Paint | undefined): SvgPaint | undefined {
  if (!paint?.value) return undefined;
  const stated = { paint: paint.value, opacity: paint.opacity };
  return Object.freeze(paint.isClear && !isClear(stated) ? { ...stated, opacity: 0 } : stated);
}
