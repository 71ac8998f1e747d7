// Gives each thing that a shape paints an element of its own, and hands them on in painting order. A shape that comes to
// more than one becomes a group that holds them. They come in layers, which merging must not mix.

import { refusingOverflow } from '../../report.js';
import { SHAPES } from '../../tree/features/shape-path.js';
import { looksOf, ONLY } from '../../tree/looks.js';
import { isNonScaling, type PaintPart, paintOrderOf, shownChildren, type TreeNode } from '../../tree/node.js';
import type { XmlElement } from '../../xml/element.js';
import type { Context } from '../context.js';
import { type Editor, isBlank } from '../markup/editor.js';
import { isAnonymous } from '../markup/identity.js';
import { clearGeometry, droppedBy } from '../markup/properties.js';
import { lookOf, PlacedShape } from '../placed-shape.js';

type Inputs = Context<'survey' | 'copies' | 'places'>;

/** One element to write, and the parts of a shape that it paints. It may paint none. */
export interface Piece {
  readonly shape: PlacedShape;
  readonly element: XmlElement;
  readonly parts: readonly PaintPart[];
}

type Step = readonly PaintPart[] | 'markers';

/** Pieces are handed on one at a time, so that those of a large file are never all in memory. */
export function splitShapes(inputs: Inputs, addPiece: (piece: Piece) => void, endLayer: () => void): void {
  const { tree, plan, copies, places, editor } = inputs;
  const visit = (node: TreeNode): void => {
    const place = places.get(node);
    const element = copies.elementOf(node);
    const isApart = !place || !node.parent || node.parent.tag === 'switch' || (plan.merge && standsApart(inputs, node));
    if (isApart) endLayer();
    if (!place) return;
    if (node.kind !== 'shape') node.children.forEach(visit);
    else refusingOverflow(element, () => splitShape(inputs, new PlacedShape(inputs, node, place), addPiece, visit));
    if (isApart) endLayer();
    else if ((plan.merge || (plan.resize && node.parent === tree.root)) && element.tag === 'g')
      editor.replace(element, unlessIdle);
  };
  tree.roots.forEach(visit);
}

/** Whether what is inside a node must not be merged with what is outside. */
function standsApart({ tree, survey, copies }: Inputs, node: TreeNode): boolean {
  const { style } = node;
  const element = copies.elementOf(node);
  if (node.isOff || !survey.canBake(node) || element.declared.has('clip-path')) return true;
  if (node.blends || (element.declared.get('isolation') ?? 'auto') !== 'auto') return true;
  const isPlain = node.opacity === 1 && isAnonymous(tree.file, element);
  if (node.kind === 'shape') return !isPlain && (node.hasMarkers || (node.isStroked && style.get('fill') !== 'none'));
  return !isPlain || element.tag !== 'g';
}

function splitShape(
  inputs: Inputs,
  shape: PlacedShape,
  addPiece: (piece: Piece) => void,
  addMarker: (marker: TreeNode) => void,
): void {
  const { plan, survey, copies, editor } = inputs;
  const { node, element } = shape;
  const markers = shownChildren(node);
  const steps = stepsOf(inputs, shape, markers.length > 0);
  if (!survey.keepsStyles(node)) editor.drop(element, droppedBy(plan));
  if (shape.isOutlined) element.setAttribute('pathLength', undefined);
  if (steps.length <= 1 && steps[0] !== 'markers') {
    addPiece({ shape, element, parts: steps[0] ?? [] });
    return;
  }
  const original = element.copy();
  clearGeometry(editor, element, 'g');
  for (const step of steps) {
    if (step !== 'markers')
      addPiece({ shape, element: element.append(bareCopy(editor, shape, original, step)), parts: step });
    else
      for (const marker of markers) {
        element.append(copies.elementOf(marker));
        addMarker(marker);
      }
  }
}

/** What a shape paints, bottom first. A fill and a stroke share a step where one element can stand for both. */
function stepsOf({ plan }: Inputs, shape: PlacedShape, hasMarkers: boolean): Step[] {
  const canShare = (): boolean =>
    !shape.isOutlined ||
    (plan.merge && lookOf(shape, 'fill') === lookOf(shape, 'stroke') && !!shape.paints.fill?.isOpaque);
  const steps: Step[] = [];
  for (const part of paintOrderOf(shape.node)) {
    const last = steps.at(-1);
    if (part === 'markers' ? !hasMarkers : !shape.paints[part]) continue;
    if (part === 'markers') steps.push(part);
    else if (last && last !== 'markers' && canShare()) steps[steps.length - 1] = looksOf(shape.node.style).parts;
    else steps.push(ONLY[part]);
  }
  return steps;
}

/** The shape's geometry with none of its styles, which it inherits from the group. */
function bareCopy(
  editor: Editor,
  { node, isOutlined }: PlacedShape,
  original: XmlElement,
  parts: readonly PaintPart[],
): XmlElement {
  const element = original.create(original.localName);
  for (const name of [...(SHAPES.get(original.localName) ?? []), 'pathLength'])
    element.setAttribute(name, original.getAttribute(name) ?? undefined);
  if (!isOutlined && parts.includes('stroke') && isNonScaling(node))
    editor.set(element, 'vector-effect', 'non-scaling-stroke');
  return element;
}

/** Takes away a group, if merging leaves it with nothing to hold or nothing to say. */
function unlessIdle(element: XmlElement): (XmlElement | string)[] {
  const { children, attributes } = element;
  if (children.every(isBlank) && element.getAttribute('id') === null) return [];
  if (Object.keys(attributes).length > 0 || element.declared.size > 0) return [element];
  return children.filter((child, i) => !isBlank(child) || (i > 0 && i < children.length - 1));
}
