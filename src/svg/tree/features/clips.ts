import { type FillRule, type Path, union } from 'pathwright';
import { compose, IDENTITY } from '../../geometry/matrices.js';
import { clipped, moved, movedClip, NO_PATH } from '../../geometry/paths.js';
import { quote } from '../../report.js';
import { parseReference } from '../../style/values/scalars.js';
import type { Builder } from '../builder.js';
import type { Clip, Draft, TreeNode } from '../node.js';
import { clipShape } from './clip-shapes.js';
import { LOST } from './effects.js';
import { boxTransform } from './viewport.js';

const UNKNOWN: Clip = { region: () => NO_PATH, usesBox: true, isKnown: false };
/** What each clipPath lets through, in the units of its content. */
const contents = new WeakMap<TreeNode, Path>();
/** The clipPath that clips each clipPath. */
const outerSources = new WeakMap<TreeNode, TreeNode>();

/** What a node's clip-path comes to. A link that leads nowhere, or back to itself, clips nothing. */
export function clipOf(builder: Builder, node: Draft): Clip | undefined {
  const value = node.style.get('clip-path');
  if (value === 'none') return undefined;
  if (!parseReference(value)) {
    const shape = clipShape(value, node);
    if (shape) return { region: () => shape, usesBox: !value.includes('view-box'), isKnown: true };
    builder.warn(node, `has a clip-path that is not understood: ${quote(value)}`);
    return UNKNOWN;
  }
  const element = builder.linked(node, 'clip-path', 'clipPath');
  if (!element || builder.isCycle(node, element)) return undefined;
  if (builder.isLost(element)) {
    builder.warn(node, `has a clip-path ${LOST}`);
    return { ...UNKNOWN, usesBox: element.getAttribute('clipPathUnits') === 'objectBoundingBox' };
  }
  const source = builder.definition(element);
  if (node.element.tag === 'clipPath') outerSources.set(node, source);
  return clipFrom(source, node);
}

function clipFrom(source: TreeNode, node: TreeNode): Clip {
  const inBoxUnits = source.element.getAttribute('clipPathUnits') === 'objectBoundingBox';
  // A clip on the clipPath itself is laid out for the same node.
  const outerSource = outerSources.get(source);
  const outer = outerSource ? clipFrom(outerSource, node) : source.clip;
  const isUnknown = (part: TreeNode): boolean =>
    part.kind === 'foreign' || part.isFixed || part.clip?.isKnown === false;
  const region = (): Path => {
    const units = !inBoxUnits ? IDENTITY : node.box && boxTransform(node.box);
    const own =
      units && source.transform.isInvertible ? movedClip(contentOf(source), compose(source.transform, units)) : NO_PATH;
    return outer ? clipped(own, [outer.region()]) : own;
  };
  let cached: Path | undefined;
  return {
    region: (): Path => {
      cached ??= region();
      return cached;
    },
    usesBox: inBoxUnits || !!outer?.usesBox,
    isKnown: !source.some(isUnknown),
  };
}

function contentOf(source: TreeNode): Path {
  let content = contents.get(source);
  if (!content) {
    content = silhouetteOfChildren(source);
    contents.set(source, content);
  }
  return content;
}

function silhouetteOfChildren({ children }: TreeNode): Path {
  const parts = children.map(silhouette).filter((part) => !part.isEmpty);
  return parts.length > 1 ? union(parts) : (parts[0] ?? NO_PATH);
}

/** What a child of a clipPath adds to it, in its parent's units. */
function silhouette(node: TreeNode): Path {
  if (node.isOff || (node.kind === 'shape' && !node.isVisible)) return NO_PATH;
  const rule = node.isGlyphs ? 'nonzero' : (node.style.get('clip-rule') as FillRule);
  const own = node.kind === 'group' ? silhouetteOfChildren(node) : node.path.withFillRule(rule);
  return moved(node.clip ? clipped(own, [node.clip.region()]) : own, node.transform);
}
