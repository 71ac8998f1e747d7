import { holds, transformBox } from '../../geometry/boxes.js';
import { compose, stretchOf } from '../../geometry/matrices.js';
import type { Builder } from '../builder.js';
import type { Draft, TreeNode } from '../node.js';
import { canClip, isDrawable } from './elements.js';
import { geometryText } from './shape-path.js';
import type { NestedViewport } from './viewport.js';

export function fillUse(builder: Builder, node: Draft, scale: number): void {
  const { element, style, lengths } = node;
  const x = lengths.x(geometryText(element, style, 'x')) ?? 0;
  const y = lengths.y(geometryText(element, style, 'y')) ?? 0;
  if (x !== 0 || y !== 0) node.transform = node.transform.translate(x, y);
  const target = builder.follow(node, element.href ?? '');
  if (!target || builder.isCycle(node, target)) return;
  if (node.isInClip && target.tag === 'use')
    builder.fix(node, 'clips through another <use>, on which renderers disagree, so the clip is not read or converted');
  else if (node.isInClip ? !canClip(target) : !isDrawable(target) && target.tag !== 'symbol')
    builder.warn(node, `refers to <${target.name}>, which ${node.isInClip ? 'cannot clip' : 'is not drawn'}`);
  else builder.copying(target, () => builder.addChild(node, target, lengths, scale));
}

/** Fills in an inner svg, a symbol or a marker. */
export function fillViewport(
  builder: Builder,
  node: Draft,
  { frame, transform, viewport, isEmpty }: NestedViewport,
  scale: number,
): void {
  node.transform = compose(node.transform, transform);
  node.isOff ||= isEmpty || !transform.isInvertible;
  node.viewport = viewport;
  if (!overflows(node) && !node.isOff) node.frame = transformBox(frame, transform.inverse());
  builder.addChildren(node, node.lengths.within(viewport), scale * stretchOf(node.transform));
}

/** In Chromium a clip, a mask or a filter takes the place of a viewport's own clip, but for a marker's. */
export function settleFrame(builder: Builder, node: Draft): void {
  const { frame } = node;
  if (!frame || !(node.clip || node.hasEffect) || node.tag === 'marker') return;
  node.frame = undefined;
  // Chromium does still cut the parts that are composited on their own.
  const isLayer = (part: TreeNode): boolean => !!part.clip || part.hasEffect || part.opacity < 1 || part.blends;
  if (node.children.some((child) => child.some(isLayer)) && !holds(frame, node.strokeBox ?? frame))
    builder.warn(node, 'has a clip, mask or filter, and layers that overflow it. Renderers cut those, but we do not');
}

/** The browser's own sheet hides the overflow of whatever has a viewport. */
export function overflows({ style }: TreeNode): boolean {
  return style.has('overflow') && /^(?:visible|auto)$/.test(style.get('overflow'));
}
