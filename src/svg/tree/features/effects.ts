// What cannot be turned into paths: each gets a warning, and marks the part that has to stay as it is.
import { pathLength } from 'pathwright';
import { MAX_DASHES } from '../../limits.js';
import { parseReference } from '../../style/color.js';
import { needsFontMetrics, needsWindow } from '../../style/length.js';
import { findById } from '../../xml/file.js';
import type { Builder } from '../builder.js';
import type { Draft } from '../draft.js';
import { geometryText, SHAPES } from './shape-path.js';

const STROKE_LENGTHS = ['stroke-width', 'stroke-dasharray', 'stroke-dashoffset'];

/** Call once the node's content is built. */
export function checkEffects(builder: Builder, node: Draft): void {
  const { element, style, clip } = node;
  if (element.dynamic) builder.fix(node, `${element.dynamic}, so it is read at rest and not converted`);
  for (const name of node.isInClip ? [] : ['filter', 'mask', 'mask-image']) {
    const value = style.get(name);
    if (value === 'none') continue;
    node.hasEffect = true;
    const message = `has a ${name}, which is not read or converted`;
    if (effectUsesBox(builder, name, value)) builder.fix(node, `${message}, and neither is what lies under it`);
    else builder.warn(node, message);
  }
  const boxMatters = clip?.usesBox || (style.has('transform-box') && style.get('transform-box') !== 'view-box');
  if (boxMatters && (clip?.isKnown === false || node.some((part) => part.kind === 'foreign' && part.path.isEmpty)))
    builder.fix(node, 'is laid out by a bounding box that cannot be worked out, so it is not converted');
}

function effectUsesBox({ file }: Builder, name: string, value: string): boolean {
  const reference = parseReference(value);
  if (!reference) return name !== 'filter' || value.includes('url(');
  const target = findById(file, reference.url);
  if (!target || reference.fallback) return true;
  const [region, content] = name === 'filter' ? ['filterUnits', 'primitiveUnits'] : ['maskUnits', 'maskContentUnits'];
  if (target.getAttribute(region) !== 'userSpaceOnUse' || target.getAttribute(content) === 'objectBoundingBox')
    return true;
  // These inputs read the very paints that converting would change.
  return target.descendants().some((part) => /Paint$/.test(part.getAttribute('in') ?? ''));
}

export function checkShape(builder: Builder, node: Draft): void {
  const { element, style, strokeStyle, path } = node;
  const isCurve = element.localName === 'path' || element.localName.startsWith('poly');
  const lengths = isCurve
    ? []
    : (SHAPES.get(element.localName) ?? []).map((name) => geometryText(element, style, name));
  if (node.isStroked) lengths.push(...STROKE_LENGTHS.map((name) => style.get(name)));
  if (lengths.some((text) => text && needsFontMetrics(text)))
    builder.fix(node, 'has a length that depends on a font, so it is estimated and not converted');
  if (!builder.viewport.hasSize && lengths.some((text) => text && needsWindow(text)))
    builder.fix(node, 'has a length that depends on the size of the window, so it is estimated and not converted');
  if (!strokeStyle?.dash.length) return;
  const period = strokeStyle.dash.reduce((sum, length) => sum + length, 0);
  if (((pathLength(path) / period) * strokeStyle.dash.length) / 2 <= MAX_DASHES) return;
  node.strokeStyle = { ...strokeStyle, dash: [] };
  if (node.isStroked) builder.fix(node, `has more than ${MAX_DASHES} dashes, so it is read as solid and not converted`);
}
