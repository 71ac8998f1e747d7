// What cannot be turned into paths: each gets a warning, and marks the part that has to stay as it is.
import { pathLength, Rect } from 'pathwright';
import { NO_BOX, transformBox } from '../../geometry/boxes.js';
import { moved } from '../../geometry/paths.js';
import { MAX_DASHES } from '../../limits.js';
import { quote } from '../../report.js';
import { isMisspelt } from '../../style/cascade/mistakes.js';
import { perStyle } from '../../style/computed/computed.js';
import type { Reach } from '../../style/properties/unapplied.js';
import { unappliedReach } from '../../style/properties/unapplied.js';
import { Lengths, needsFontMetrics, needsWindow } from '../../style/values/length.js';
import { isPlainNumber } from '../../style/values/math.js';
import { parseReference } from '../../style/values/scalars.js';
import type { XmlElement } from '../../xml/element.js';
import { findById } from '../../xml/file.js';
import type { Builder } from '../builder.js';
import { PAINT_PARTS } from '../looks.js';
import { type Draft, isNonScaling, type TreeNode } from '../node.js';
import { toPixelsSoFar } from '../stroke-regions.js';
import { geometryText, SHAPES } from './shape-path.js';
import { boxTransform } from './viewport.js';

export const LOST = 'that is defined under display: none, so it is left out as in Chromium';
const REACHES: Readonly<Record<string, Reach[]>> = {
  rect: ['anything', 'sized'],
  image: ['anything', 'sized'],
  tspan: ['anything', 'span'],
};

/** Nothing for a bare number. */
const withUnit = (length: string | null): string => (length && !isPlainNumber(length) ? ` ${length}` : '');
const strokeLengthsOf = perStyle((style) => {
  const isDashed = style.get('stroke-dasharray') !== 'none';
  return (
    withUnit(style.get('stroke-width')) +
    withUnit(style.get('stroke-dashoffset')) +
    (isDashed ? withUnit(style.get('stroke-dasharray')) : '')
  );
});

/** Call once the node's content is built. */
export function checkEffects(builder: Builder, node: Draft): void {
  const { element, style, clip } = node;
  if (element.dynamic) builder.fix(node, `${element.dynamic}, so it is read at rest and not converted`);
  for (const [name, value] of style.invalid.size > 0 ? style.invalid : [])
    builder.warn(node, `has variables that make an invalid ${name}, ${quote(value)}, which is ignored as in a browser`);
  if (!node.isOff && (style.declared === element.declared ? style.hasUnread : element.declared.size > 0))
    checkUnapplied(builder, element, node.parent ? (REACHES[node.tag] ?? ['anything']) : ['anything', 'root', 'sized']);
  if (node.filter) keepEffect(builder, node, 'filter');
  const boxMatters = clip?.usesBox || (style.has('transform-box') && style.get('transform-box') !== 'view-box');
  if (boxMatters && (clip?.isKnown === false || node.some(isUnmeasured)))
    builder.fix(node, 'is laid out by a bounding box that cannot be worked out, so it is not converted');
}

/** Warns of the properties on an element that reach this far and are not read. Each is named once a file. */
export function checkUnapplied(builder: Builder, element: XmlElement, reaches: readonly Reach[]): void {
  for (const [name, value] of element.declared)
    if (reaches.includes(unappliedReach(name, value)) && !isMisspelt(name))
      builder.warnOnce(element, `has the CSS property ${quote(name)}, which is not applied`);
}

/** Whether a node is text or the like, whose box is not known. */
export function isUnmeasured({ kind, path }: TreeNode): boolean {
  return kind === 'foreign' && path.isEmpty;
}

/** Notes a filter or a mask that geometry cannot stand for. */
export function keepEffect(builder: Builder, node: Draft, name: string): void {
  const message = `has a ${name}, which is not read or converted`;
  if (effectUsesBox(builder, name, node.style.get(name)))
    builder.fix(node, `${message}, and neither is what lies under it`);
  else builder.warn(node, message);
}

/** The rectangle that a filter or a mask is confined to, in the units of the node that has it. */
export function effectRegion(
  { element: effect, lengths: inPlace }: Pick<TreeNode, 'element' | 'lengths'>,
  node: TreeNode,
): Rect {
  const [isInBoxUnits] = boxUnitsOf(effect);
  const lengths = isInBoxUnits ? new Lengths({ width: 1, height: 1 }, inPlace.fontSize) : inPlace;
  const read = (axis: 'x' | 'y', name: string, initial: string): number =>
    lengths[axis](effect.getAttribute(name)) ?? lengths[axis](initial) ?? 0;
  const [width, height] = [read('x', 'width', '120%'), read('y', 'height', '120%')].map((size) => Math.max(0, size));
  const region = new Rect(read('x', 'x', '-10%'), read('y', 'y', '-10%'), width, height);
  return isInBoxUnits ? transformBox(region, boxTransform(node.box ?? NO_BOX)) : region;
}

function effectUsesBox({ file }: Builder, name: string, value: string): boolean {
  const reference = parseReference(value);
  if (!reference) return name !== 'filter' || value.includes('url(');
  const target = findById(file, reference.url);
  if (!target || reference.fallback || boxUnitsOf(target).some(Boolean)) return true;
  // These inputs read the very paints that converting would change.
  return target.descendants().some((part) => /Paint$/.test(part.getAttribute('in') ?? ''));
}

/** Which units of a mask or a filter are those of the bounding box. */
export function boxUnitsOf(effect: XmlElement): [region: boolean, content: boolean] {
  const content = effect.getAttribute(effect.tag === 'filter' ? 'primitiveUnits' : 'maskContentUnits');
  return [effect.getAttribute(`${effect.tag}Units`) !== 'userSpaceOnUse', content === 'objectBoundingBox'];
}

export function checkShape(builder: Builder, node: Draft): void {
  const { strokeStyle, path } = node;
  if (!node.isInClip) checkPaints(builder, node);
  checkLengths(builder, node);
  if (!strokeStyle?.dash.length) return;
  const period = strokeStyle.dash.reduce((sum, length) => sum + length, 0);
  const length = pathLength(isNonScaling(node) ? moved(path, toPixelsSoFar(builder, node)) : path);
  if (((length / period) * strokeStyle.dash.length) / 2 <= MAX_DASHES) return;
  node.strokeStyle = Object.freeze({ ...strokeStyle, dash: [] });
  if (node.isStroked) builder.fix(node, `has more than ${MAX_DASHES} dashes, so it is read as solid and not converted`);
}

/** Warns of a length that only a renderer can work out. */
function checkLengths(builder: Builder, node: Draft): void {
  const { element, style, tag } = node;
  let text = node.isStroked ? strokeLengthsOf(style) : '';
  if (tag !== 'path' && !tag.startsWith('poly'))
    for (const name of SHAPES.get(tag) ?? []) text += withUnit(geometryText(element, style, name));
  if (!text) return;
  if (needsFontMetrics(text))
    builder.fix(node, 'has a length that depends on a font, so it is estimated and not converted');
  if (!builder.viewport.size && needsWindow(text))
    builder.fix(node, 'has a length that depends on the size of the window, so it is estimated and not converted');
}

/** Warns of paints that lead nowhere, or cannot be moved to another shape. */
function checkPaints(builder: Builder, node: Draft): void {
  for (const part of PAINT_PARTS) {
    const url = parseReference(node.style.get(part))?.url;
    const target = url === undefined ? undefined : builder.follow(node, url);
    if (url === undefined || !target) continue;
    const server = builder.serverAt(url);
    if (!server) builder.warn(node, `has a ${part} that refers to <${target.name}>, which is no gradient or pattern`);
    else if (server.isDynamic) builder.fix(node, `has an animated ${server.kind}, so it is not converted`);
    else if (server.isLost) builder.omit(node, `has a ${part} ${LOST}`);
    else if (part === 'stroke' && node.isStroked && server.isInBoxUnits && node.box?.isEmpty)
      builder.warn(node, `has no area to lay out the ${server.kind} of its stroke, so browsers do not paint that`);
  }
}
