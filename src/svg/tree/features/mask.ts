// A mask, laid out for the node that it masks.

import { NO_BOX } from '../../geometry/boxes.js';
import { IDENTITY } from '../../geometry/matrices.js';
import { parseReference } from '../../style/values/scalars.js';
import type { Builder } from '../builder.js';
import type { Draft, Mask, TreeNode } from '../node.js';
import { boxUnitsOf, effectRegion, isUnmeasured, keepEffect, LOST } from './effects.js';
import { TEMPLATES } from './elements.js';
import { boxTransform } from './viewport.js';

export const MASK_PROPERTIES: readonly string[] = ['mask', 'mask-image'];

const MODE = /^(?:alpha|luminance|match-source|)$/;
const UNREAD = { isFlat: false } as const;
const flatContents = new WeakMap<TreeNode, boolean>();

/** Undefined for a link that leads nowhere or back to itself, which masks nothing. */
export function maskOf(builder: Builder, node: Draft): TreeNode['mask'] {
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
    return UNREAD;
  }
  const element = builder.linked(node, property, 'mask');
  if (!element || builder.isCycle(node, element)) return undefined;
  if (builder.isLost(element)) {
    builder.fix(node, `has a mask ${LOST}`);
    return undefined;
  }
  const mask = laidOut(builder.definition(element), node, mode || style.get('mask-mode'));
  if (!mask.isFlat) keepEffect(builder, node, property);
  return mask;
}

export function maskProperty({ style }: TreeNode): string | undefined {
  for (const name of MASK_PROPERTIES) if (style.get(name) !== 'none') return name;
  return undefined;
}

function laidOut(content: TreeNode, node: TreeNode, mode: string): Mask {
  const { element, style } = content;
  const [isRegionInBox, isContentInBox] = boxUnitsOf(element);
  const isAlpha = (mode === 'match-source' ? style.get('mask-type') : mode) === 'alpha';
  const usesBox = isRegionInBox || isContentInBox;
  const isMeasured = !usesBox || !node.some((part) => !!part.element.dynamic || isUnmeasured(part));
  return {
    content,
    contentTransform: isContentInBox ? boxTransform(node.box ?? NO_BOX) : IDENTITY,
    region: effectRegion(content, node),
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

function isBeyondGeometry({ style, kind, isStroked, isFixed, blends, filter, clip, mask }: TreeNode): boolean {
  if (isFixed || blends || filter || clip?.isKnown === false || mask?.isFlat === false) return true;
  return (
    kind === 'shape' && !!(parseReference(style.get('fill')) ?? (isStroked && parseReference(style.get('stroke'))))
  );
}
