// Where a gradient or a pattern lies, and which colors a gradient has.
import type { Matrix, Rect } from 'pathwright';
import { compose, IDENTITY } from '../../geometry/matrices.js';
import type { Style } from '../../style/computed/computed.js';
import { parsePosition, readTransform } from '../../style/computed/transform.js';
import { BLACK, type Color, parseColor } from '../../style/values/color.js';
import { Lengths } from '../../style/values/length.js';
import { parseOpacity } from '../../style/values/scalars.js';
import type { TreeNode } from '../node.js';
import type { Tree } from '../tree.js';
import type { Paint, PaintServer } from './paint.js';
import { boxTransform } from './viewport.js';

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

export interface Layout {
  /** Its lengths, by the names of their attributes. */
  readonly values: Readonly<Record<string, number>>;
  /** From the units of those to the user space of the shape that it paints. */
  readonly transform: Matrix;
}

export interface Stop {
  readonly offset: number;
  /** As written, with variables filled in. */
  readonly text: string;
  /** Its alpha takes in stop-opacity. */
  readonly color: Color;
}

export function layoutOf(tree: Tree, server: PaintServer, box: Rect): Layout {
  const { kind, element, isInBoxUnits } = server;
  const inPlace = tree.settingOf(element).lengths;
  const lengths = isInBoxUnits ? new Lengths({ width: 1, height: 1 }, inPlace.fontSize) : inPlace;
  const values: Record<string, number> = {};
  for (const [name, axis, initial] of LENGTHS[element.localName]) {
    const value = lengths[axis](server.get(name)) ?? lengths[axis](initial);
    if (value !== undefined) values[name] = value;
  }
  const own = ownTransform(tree, server);
  if (!isInBoxUnits) return { values, transform: own };
  return kind === 'gradient'
    ? { values, transform: boxTransform(box).multiply(own) }
    : { values: frameIn(box, values), transform: own };
}

/** From the units that a paint is laid out in to those that `matrix` takes the node to. */
export function layoutMatrix({ owner }: Paint, node: TreeNode, matrix: Matrix): Matrix {
  if (owner === node || !node.matrix.isInvertible) return matrix;
  return compose(matrix, node.matrix.inverse().multiply(owner.matrix));
}

export function stopsOf(tree: Tree, { chain }: PaintServer): Stop[] {
  const elements = chain.map((link) => link.elements.filter(({ tag }) => tag === 'stop')).find((list) => list[0]) ?? [];
  let offset = 0;
  return elements.map((stop) => {
    const { style } = tree.settingOf(stop);
    const { text, color } = colorIn(style, style.get('stop-color'));
    offset = Math.max(offset, parseOpacity(stop.getAttribute('offset') ?? '') || 0);
    return { offset, text, color: { ...color, alpha: color.alpha * parseOpacity(style.get('stop-opacity')) } };
  });
}

/** The alpha of a paint's color, or of each stop. Undefined for a pattern, and where only the page can tell. */
export function alphasOf(tree: Tree, { server, value = '' }: Paint, node: TreeNode): number[] | undefined {
  if (server?.kind === 'pattern' || value.includes('var(')) return undefined;
  return (server ? stopsOf(tree, server) : [colorIn(node.style, value)]).map(({ color }) => color.alpha);
}

/** A color where a style is in force. Its text stays currentColor unless the file says what that is. */
export function colorIn(style: Style, text: string): { text: string; color: Color } {
  const isCurrent = /currentcolor/i.test(text);
  const stated = isCurrent && style.inherits('color') ? style.get('color') : undefined;
  const color = parseColor(text, stated ? parseColor(stated) : undefined) ?? BLACK;
  return { text: stated ? text.replace(/currentcolor/gi, () => stated) : text, color };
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
