// What a fill or a stroke is painted with.

import type { Matrix } from 'pathwright';
import { NO_BOX } from '../../geometry/boxes.js';
import { compose } from '../../geometry/matrices.js';
import { perStyle, type Style } from '../../style/computed/computed.js';
import { parseOpacity, parseReference } from '../../style/values/scalars.js';
import { lastFallbackOf } from '../../style/values/variables.js';
import type { Paint, PaintPart, TreeNode } from '../node.js';
import type { Tree } from '../tree.js';
import { colorIn } from './paint-server.js';

/** Those of a style's paints that are plain colors, and so are the same on every shape. */
export const colorPaintsOf: (style: Style) => Readonly<Record<PaintPart, Paint | undefined>> = perStyle((style) => ({
  fill: colorPaint(style, 'fill'),
  stroke: colorPaint(style, 'stroke'),
}));

export function paintOf(tree: Tree, node: TreeNode, part: PaintPart): Paint | undefined {
  const plain = colorPaintsOf(node.style)[part];
  const source = plain ? undefined : sourceOf(tree, node, part);
  if (!source) return plain;
  const { value, server } = source;
  return paintFrom(source, node.style, part, !!value && !!server?.tile && paintsTile(tree.definition(server.tile)));
}

function colorPaint(style: Style, part: PaintPart): Paint | undefined {
  const value = lastFallbackOf(style.get(part));
  if (value === 'none' || contextPart(value) || parseReference(value)) return undefined;
  return paintFrom({ text: style.written(part), value, color: value }, style, part, false);
}

function paintFrom(source: Source, style: Style, part: PaintPart, hasTile: boolean): Paint {
  const { text, value, server, owner } = source;
  const opacity = parseOpacity(style.get(part === 'fill' ? 'fill-opacity' : 'stroke-opacity'));
  const color = source.color === undefined ? undefined : colorIn(style, source.color);
  const colors = color ? [color] : server && value ? server.stops : [];
  const isKnown = color ? !color.text.includes('var(') : !server?.isDynamic;
  const isClear = opacity === 0 || (isKnown && !hasTile && colors.every(({ color }) => color.alpha === 0));
  const isOpaque = opacity === 1 && isKnown && colors.length > 0 && colors.every(({ color }) => color.alpha === 1);
  return { text, value, color, server, owner, opacity, isClear, isOpaque };
}

type Source = Pick<Paint, 'text' | 'value' | 'server' | 'owner'> & { readonly color?: string };

function sourceOf(tree: Tree, owner: TreeNode, part: PaintPart): Source | undefined {
  if (owner.style.get(part) === 'none') return undefined;
  const value = lastFallbackOf(owner.style.get(part));
  const text = owner.style.written(part);
  if (value === 'none') return { text, value: undefined, owner };
  const borrowed = contextPart(value);
  if (borrowed) {
    const context = owner.parent?.closest(({ kind, tag }) => kind === 'shape' || tag === 'use');
    return context ? sourceOf(tree, context, borrowed) : { text, value: undefined, owner };
  }
  const reference = parseReference(value);
  if (!reference) return { text, value, color: value, owner };
  const color = reference.fallback === 'none' ? undefined : reference.fallback || undefined;
  const server = tree.serverAt(reference.url);
  if (color && (!server || server.isLost)) return { text, value: color, color, owner };
  if (!server) return undefined;
  if (server.canPaint(owner.box ?? NO_BOX)) return { text, value: server.isLost ? undefined : value, server, owner };
  // The link must not be written again, since it could come to life on a shape with another box.
  return { text: color ?? 'none', value: color ?? value, color, owner };
}

const tiles = new WeakMap<TreeNode, boolean>();

function paintsTile(tile: TreeNode): boolean {
  const paints = (node: TreeNode): boolean =>
    !node.isOff &&
    (node.kind === 'foreign' || !!node.filter || node.paintedParts.length > 0 || node.children.some(paints));
  // A pattern that is painted with itself finds itself blank.
  if (!tiles.has(tile)) tiles.set(tile, false).set(tile, tile.children.some(paints));
  return !!tiles.get(tile);
}

/** Which paint of the context a value borrows, if any. */
export function contextPart(value: string): PaintPart | undefined {
  return value.length < 12 ? undefined : (/^context-(fill|stroke)$/.exec(value.toLowerCase())?.[1] as PaintPart);
}

/** From the units that a paint is laid out in to those that `matrix` takes the node to. */
export function layoutMatrix({ owner }: Paint, node: TreeNode, matrix: Matrix): Matrix {
  if (!owner || owner === node || !node.matrix.isInvertible) return matrix;
  return compose(matrix, node.matrix.inverse().multiply(owner.matrix));
}
