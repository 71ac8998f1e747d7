// Takes transforms, viewports and clips off the groups, as far as the plan asks and each group allows. What comes off is
// handed down as a place, for the shapes to take in.

import { type Path, type Rect, toPath } from 'pathwright';
import { grow, holds } from '../../geometry/boxes.js';
import { compose, IDENTITY, stretchOf } from '../../geometry/matrices.js';
import { pathData, sizeOf, toleranceFor } from '../../geometry/numbers.js';
import { movedClip } from '../../geometry/paths.js';
import type { Plan } from '../../options.js';
import { refusingOverflow } from '../../report.js';
import { parseReference } from '../../style/values/scalars.js';
import { TEMPLATES } from '../../tree/features/elements.js';
import { MASK_PROPERTIES } from '../../tree/features/mask.js';
import { isNonScaling, shownChildren, type TreeNode } from '../../tree/node.js';
import type { XmlElement } from '../../xml/element.js';
import { findById } from '../../xml/file.js';
import type { Context } from '../context.js';
import type { Editor } from '../markup/editor.js';
import { droppedBy, setTransform } from '../markup/properties.js';
import { type Place, type Places, toleranceAt } from '../place.js';

type Inputs = Context<'survey' | 'copies' | 'definitions'>;

const START: Place = { matrix: IDENTITY, clips: [], scale: 1, isResized: false };
const ISOLATING = ['clip-path', ...MASK_PROPERTIES];
const VIEWPORT_ATTRIBUTES = ['x', 'y', 'width', 'height', 'viewBox', 'preserveAspectRatio', 'version', 'refX', 'refY'];

export function bakeGroups(inputs: Inputs): Places {
  const { tree, plan, survey, copies, editor } = inputs;
  const places = new Map<TreeNode, Place>();
  const settle = (node: TreeNode, place: Place): void => {
    const element = copies.elementOf(node);
    places.set(node, place);
    if (node.kind !== 'shape' && !survey.keepsStyles(node)) editor.drop(element, droppedBy(plan));
    if (node.kind !== 'shape' ? element.tag !== 'use' : plan.outline || plan.flatten)
      for (const child of shownChildren(node)) visit(child, place);
  };
  const visit = (node: TreeNode, outer: Place): void => {
    if (survey.stays(node)) handBack(inputs, node, outer);
    else refusingOverflow(node.element, () => settle(node, enter(inputs, node, outer)));
  };
  for (const root of tree.roots) {
    // The root's transform and clip belong to the page, and a template's to where it is used.
    if (root !== tree.root && root.tag !== 'mask' && !TEMPLATES.test(root.tag)) visit(root, START);
    else if (!survey.stays(root)) settle(root, { ...START, scale: stretchOf(root.transform) || 1 });
  }
  return places;
}

/** The place inside a node. */
function enter(inputs: Inputs, node: TreeNode, outer: Place): Place {
  const { plan, survey, copies, editor } = inputs;
  const element = copies.elementOf(node);
  const isBaked = plan.flatten && survey.canBake(node);
  // Converting the content changes the box that the transform is laid out by, so that is written as a plain matrix.
  const losesBox = node.style.has('transform-box') && survey.holdsChange(node);
  const losesViewport = !!node.viewport && (isBaked || node.tag === 'marker' || losesBox);
  const isFlat = !node.transform.isInvertible;

  // What a transform or a viewport of no size hid stays hidden without it.
  if (node.isOff && ((isBaked && isFlat) || losesViewport)) editor.set(element, 'display', 'none');
  if (isBaked || losesBox) setTransform(editor, element, isBaked ? IDENTITY : node.transform);
  if (!isBaked) handBack(inputs, node, outer);
  if (losesViewport) makeGroup(editor, element);

  if (isBaked && survey.holdsBlend(node) && ISOLATING.some((name) => node.style.get(name) !== 'none'))
    editor.set(element, 'isolation', 'isolate');
  // A link that browsers ignore, of which there has been a warning, must not come to life in the new units.
  if (isBaked && !node.clip) editor.drop(element, ['clip-path']);
  if (isBaked) editor.drop(element, MASK_PROPERTIES);

  const place: Place = {
    matrix: !isBaked ? IDENTITY : isFlat ? outer.matrix : compose(outer.matrix, node.transform),
    clips: isBaked ? outer.clips : [],
    scale: isBaked ? outer.scale : outer.scale * (stretchOf(node.transform) || 1),
    isResized: outer.isResized || losesViewport,
  };
  const frame = losesViewport && !fitsFrame(plan, node) ? node.frame : undefined;
  const isSame = place.matrix === outer.matrix && place.scale === outer.scale && place.isResized === outer.isResized;
  return withClip(inputs, node, isSame && (isBaked || outer.clips.length === 0) ? outer : place, frame);
}

/** Hands down a node's clip, and the frame of a viewport that has gone. If it cannot, they become a new clip path. */
function withClip(inputs: Inputs, node: TreeNode, place: Place, frame: Rect | undefined): Place {
  const { tree, plan, survey, copies, editor, definitions } = inputs;
  const clip = node.clip?.isKnown ? node.clip : undefined;
  if (!frame && !clip) return place;
  const isBaked = plan.merge && survey.canBake(node) && (survey.holdsBakeable(node) || !survey.holdsRigid(node));
  const isMoved = !place.matrix.isIdentity || place.isResized || (clip?.usesBox && survey.holdsChange(node));
  if (!frame && !isBaked && !isMoved) return place;

  const region = movedClip(clip?.region() ?? toPath(frame as Rect), place.matrix);
  const source = findById(tree.file, parseReference(node.style.get('clip-path'))?.url ?? '');
  if (source && clip) definitions.release(source);
  editor.set(copies.elementOf(node), 'clip-path', isBaked ? undefined : addClip(inputs, node, region, place));
  return isBaked ? { ...place, clips: [...place.clips, region] } : place;
}

function addClip({ tree, plan, definitions }: Inputs, node: TreeNode, region: Path, place: Place): string {
  const tolerance = toleranceAt(tree, node, place, sizeOf(region.bounds()));
  return definitions.addClip(pathData(region, tolerance, place.scale, plan.precision), region.fillRule);
}

/** Gives back to a node, as groups round it, the clips and the transform that have been taken off the groups there. */
function handBack(inputs: Inputs, node: TreeNode, place: Place): void {
  const { copies, editor } = inputs;
  const element = copies.elementOf(node);
  const wrappers = place.clips.map((region) => {
    const wrapper = element.create('g');
    editor.set(wrapper, 'clip-path', addClip(inputs, node, region, place));
    return wrapper;
  });
  if (!place.matrix.isIdentity) setTransform(editor, wrappers[wrappers.push(element.create('g')) - 1], place.matrix);
  if (wrappers.length > 0) editor.wrap(element, wrappers);
}

function makeGroup(editor: Editor, viewport: XmlElement): void {
  for (const name of VIEWPORT_ATTRIBUTES) viewport.setAttribute(name, undefined);
  editor.set(viewport, 'overflow', undefined);
  viewport.rename('g');
}

/** Whether a viewport is sure to cut nothing off its content. */
function fitsFrame(plan: Plan, node: TreeNode): boolean {
  const { frame, strokeBox } = node;
  const reachesFurther = (part: TreeNode): boolean =>
    part.kind === 'foreign' ||
    part.hasEffect ||
    part.hasMarkers ||
    !!plan.fill ||
    (part.isStroked && (!!plan.stroke || isNonScaling(part)));
  if (!frame || node.some(reachesFurther)) return false;
  return !strokeBox || holds(grow(frame, toleranceFor(sizeOf(frame))), strokeBox);
}
