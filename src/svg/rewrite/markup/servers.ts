// Keeps a gradient or a pattern where it was, when the shape that it paints gets other units or another box.
import type { Matrix, Path, Rect } from 'pathwright';
import { compose, IDENTITY } from '../../geometry/matrices.js';
import { matrixText, numberText, sizeOf } from '../../geometry/numbers.js';
import { NO_BOX, transformBox } from '../../geometry/regions.js';
import { alphaOf, parseOpacity } from '../../style/color.js';
import { Lengths } from '../../style/length.js';
import { parsePosition, readTransform } from '../../style/transform.js';
import type { Paint, PaintServer } from '../../tree/features/paint.js';
import { boxTransform } from '../../tree/features/viewport.js';
import type { TreeNode } from '../../tree/node.js';
import type { Tree } from '../../tree/tree.js';
import type { Place } from '../place.js';
import type { Definitions } from './definitions.js';

type Axis = 'x' | 'y' | 'diagonal';

/** Each server's lengths, with their axes and defaults. */
const LENGTHS: Readonly<Record<string, [name: string, axis: Axis, initial?: string][]>> = {
  linearGradient: [
    ['x1', 'x', '0'],
    ['y1', 'y', '0'],
    ['x2', 'x', '100%'],
    ['y2', 'y', '0'],
  ],
  radialGradient: [
    ['cx', 'x', '50%'],
    ['cy', 'y', '50%'],
    ['r', 'diagonal', '50%'],
    ['fx', 'x'],
    ['fy', 'y'],
    ['fr', 'diagonal'],
  ],
  pattern: [
    ['x', 'x', '0'],
    ['y', 'y', '0'],
    ['width', 'x', '0'],
    ['height', 'y', '0'],
  ],
};
/** Boxes that differ by less than this share of their size are the same, but for rounding. */
const SAME_BOX = 1e-6;

/** The value that paints `path`, which is in the written units of `place`, as `paint` painted `node`. */
export function paintText(
  { tree, definitions }: { tree: Tree; definitions: Definitions },
  paint: Paint,
  node: TreeNode,
  place: Place,
  path: Path,
): string {
  const { server, owner } = paint;
  if (!server) return paint.text;
  const matrix = layoutMatrix(paint, node, place);
  const box = owner.box ?? NO_BOX;
  const followsBox = server.isInBoxUnits && server.kind === 'gradient' && isUpright(matrix);
  const keepsUnits = followsBox || (matrix.isIdentity && !place.isResized);
  const keepsBox = (): boolean => path.bounds().equals(transformBox(box, matrix), SAME_BOX * sizeOf(path.bounds()));
  if (path.isEmpty || (keepsUnits && (!server.usesBox || keepsBox()))) return paint.text;
  const { element } = server;
  const id = element.getAttribute('id') ?? '';
  const attributes = { 'xlink:href': `#${id}`, ...laidOut(tree, server, box, matrix) };
  return `url(#${definitions.add(id, tree.file.root.create(element.localName, attributes))})`;
}

/** From the units that a paint is laid out in to those that are written. */
export function layoutMatrix({ owner }: Paint, node: TreeNode, { matrix }: Place): Matrix {
  if (owner === node || !node.matrix.isInvertible) return matrix;
  return compose(matrix, node.matrix.inverse().multiply(owner.matrix));
}

/** Whether painting twice looks like painting once. */
export function isOpaque(tree: Tree, { server, value = '' }: Paint, node: TreeNode): boolean {
  const isSolid = (color: string, current: string): boolean =>
    alphaOf(color.toLowerCase() === 'currentcolor' ? current : color) === 1;
  if (!server) return isSolid(value, node.style.get('color'));
  const stops = server.chain
    .map(({ elements }) => elements.filter(({ tag }) => tag === 'stop'))
    .find((list) => list[0]);
  return !!stops?.every((stop) => {
    const { style } = tree.settingOf(stop);
    return parseOpacity(style.get('stop-opacity')) === 1 && isSolid(style.get('stop-color'), style.get('color'));
  });
}

function isUpright({ a, b, c, d }: Matrix): boolean {
  return b === 0 && c === 0 && a > 0 && d > 0;
}

/** The attributes that put a server in user space. */
function laidOut(tree: Tree, server: PaintServer, box: Rect, matrix: Matrix): Record<string, string> {
  const { kind, element, isInBoxUnits } = server;
  const inPlace = tree.settingOf(element).lengths;
  const lengths = isInBoxUnits ? new Lengths({ width: 1, height: 1 }, inPlace.fontSize) : inPlace;
  const values: Record<string, number> = {};
  for (const [name, axis, initial] of LENGTHS[element.localName]) {
    const value = lengths[axis](server.get(name)) ?? lengths[axis](initial);
    if (value !== undefined) values[name] = value;
  }
  const attributes = { [`${kind}Units`]: 'userSpaceOnUse' };
  let own = ownTransform(tree, server);
  if (isInBoxUnits && kind === 'gradient') own = boxTransform(box).multiply(own);
  else if (isInBoxUnits) Object.assign(values, frameIn(box, values));
  if (server.isContentInBoxUnits) {
    attributes.viewBox = `0 0 ${numberText(values.width / box.width)} ${numberText(values.height / box.height)}`;
    attributes.preserveAspectRatio = 'none';
    attributes.patternContentUnits = 'userSpaceOnUse';
  }
  for (const name in values) attributes[name] = numberText(values[name]);
  attributes[`${kind}Transform`] = matrixText(matrix.multiply(own)) ?? 'scale(1)';
  return attributes;
}

/** CSS can give a server its transform, and an origin for that. */
function ownTransform(tree: Tree, { kind, chain }: PaintServer): Matrix {
  for (const link of chain) {
    const isInCss = link.declared.has('transform') && link.getAttribute('transform') === null;
    const text = isInCss ? link.declared.get('transform') : link.getAttribute(`${kind}Transform`);
    if (typeof text !== 'string') continue;
    const { style, lengths } = tree.settingOf(link);
    const matrix = readTransform(text, lengths) ?? IDENTITY;
    // Chromium reads the attribute on a pattern, but not on a gradient.
    if (kind === 'gradient' && link.getAttribute('transform-origin') !== null) return matrix;
    const { x = 0, y = 0 } = parsePosition(style.get('transform-origin'), lengths) ?? {};
    return IDENTITY.translate(x, y).multiply(matrix).translate(-x, -y);
  }
  return IDENTITY;
}

function frameIn(box: Rect, { x, y, width, height }: Record<string, number>): Record<string, number> {
  return { x: box.x + x * box.width, y: box.y + y * box.height, width: width * box.width, height: height * box.height };
}
