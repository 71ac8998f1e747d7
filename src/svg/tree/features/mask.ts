// A mask, laid out for the node that it masks.

import { NO_BOX } from '../../geometry/boxes.js';
import { IDENTITY } from '../../geometry/matrices.js';
import { parseReference } from '../../style/values/scalars.js';
import type { Builder } from '../builder.js';
import type { Draft } from '../draft.js';
import type { Mask, TreeNode } from '../node.js';
import { effectRegion, isUnmeasured, keepEffect } from './effects.js';
import { TEMPLATES } from './elements.js';
import { boxTransform } from './viewport.js';

export const MASK_PROPERTIES: readonly string[] = ['mask', 'mask-image'];

const MODE = /^(?:alpha|luminance|match-source|)$/;
const flatContents = new WeakMap<TreeNode, boolean>();

/** Undefined for a link that leads nowhere or back to itself, which masks nothing, and for a mask that is not read. */
export function maskOf(builder: Builder, node: Draft): Mask | undefined {
  const { style } = node;
  const property = maskProperty(node);
  if (!property || node.isInClip) return undefined;
  if (node.tag === 'mask') {
    builder.warn(node, 'has a mask of its own, which is ignored as in Chromium');
    return undefined;
  }
  const { url = '', fallback: mode = '' } = parseReference(style.get(property)) ?? {};
  // The root's mask belongs to the page, and a template's cannot move to where that is used.
  if (url[0] !== '#' || !MODE.test(mode) || node.element === builder.file.root || TEMPLATES.test(node.tag)) {
    keepEffect(builder, node, property);
    return undefined;
  }
  const element = builder.linked(node, property, 'mask');
  const content = element && !builder.isCycle(node, element) ? builder.definition(element) : undefined;
  if (!content || content.isOff) return undefined;
  const mask = laidOut(content, node, mode || style.get('mask-mode'));
  if (mask.isFlat) node.hasEffect = true;
  else keepEffect(builder, node, property);
  return mask;
}

export function maskProperty({ style }: TreeNode): string | undefined {
  return MASK_PROPERTIES.find((name) => style.has(name) && style.get(name) !== 'none');
}

function laidOut(content: TreeNode, node: TreeNode, mode: string): Mask {
  const { element, style } = content;
  const isRegionInBox = element.getAttribute('maskUnits') !== 'userSpaceOnUse';
  const isContentInBox = element.getAttribute('maskContentUnits') === 'objectBoundingBox';
  const isAlpha = (mode === 'match-source' ? style.get('mask-type') : mode) === 'alpha';
  const usesBox = isRegionInBox || isContentInBox;
  const isMeasured = !usesBox || !node.some((part) => !!part.element.dynamic || isUnmeasured(part));
  return {
    content,
    contentTransform: isContentInBox ? boxTransform(node.box ?? NO_BOX) : IDENTITY,
    region: effectRegion(content, node, isRegionInBox),
    channel: isAlpha ? 'alpha' : style.get('color-interpolation') === 'linearrgb' ? 'linear luminance' : 'luminance',
    usesBox,
    isFlat: isMeasured && isFlatContent(content),
  };
}

export function isFlatContent(content: TreeNode): boolean {
  const isFlat = flatContents.get(content) ?? !content.some(isBeyondGeometry);
  flatContents.set(content, isFlat);
  return isFlat;
}

function isBeyondGeometry(node: TreeNode): boolean {
  const { style, kind } = node;
  if (node.isFixed || node.clip?.isKnown === false || (node.hasEffect && !node.mask?.isFlat)) return true;
  if (style.get('filter') !== 'none' || style.get('mix-blend-mode') !== 'normal') return true;
  return (
    kind === 'shape' && !!(parseReference(style.get('fill')) ?? (node.isStroked && parseReference(style.get('stroke'))))
  );
}
