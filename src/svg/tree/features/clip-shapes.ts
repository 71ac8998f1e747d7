// The CSS shapes that clip-path takes, such as `circle(40%) fill-box`.
import { type FillRule, type Path, parsePath, Rect } from 'pathwright';
import { IDENTITY } from '../../geometry/matrices.js';
import { parsePosition } from '../../style/computed/transform.js';
import { type Lengths, splitList } from '../../style/values/length.js';
import type { TreeNode } from '../node.js';
import { ellipseData, polyline, rectData } from './shape-path.js';

const BOX = /(?:^|\s)(margin|border|padding|content|fill|stroke|view)-box(?:\s|$)/;
const SHAPE = /^(circle|ellipse|inset|polygon|path)\(\s*(?:(nonzero|evenodd)\s*,)?(.*)\)$/s;

/** In the node's units. Undefined for a value that is not understood. */
export function clipShape(value: string, node: TreeNode): Path | undefined {
  const kind = BOX.exec(value)?.[1] ?? 'stroke';
  const { width, height } = node.lengths.viewport;
  const own = /fill|content|padding/.test(kind) ? node.box : node.strokeBox;
  const box = kind === 'view' ? new Rect(0, 0, width, height) : (own ?? new Rect(0, 0, 0, 0));
  const [, name, rule = 'nonzero', text] = SHAPE.exec(value.replace(BOX, '').trim() || 'inset(0)') ?? [];
  const path = name ? shapeIn(name, text.trim(), node.lengths.within(box)) : undefined;
  return path?.withFillRule(rule as FillRule).transform(IDENTITY.translate(box.x, box.y));
}

function shapeIn(name: string, text: string, lengths: Lengths): Path | undefined {
  if (name === 'path') return parsePath(text.slice(1, -1), { onError: () => {} });
  if (name === 'inset') return inset(text, lengths);
  if (name !== 'polygon') return ellipse(name === 'circle', text, lengths);
  const coords = splitList(text).map((item, i) => (i % 2 ? lengths.y(item) : lengths.x(item)) ?? Number.NaN);
  return coords.length % 2 || coords.some(Number.isNaN) ? undefined : polyline(coords, true, 'nonzero');
}

function inset(text: string, lengths: Lengths): Path | undefined {
  const [sides, round = '0'] = text.split('round').map((part) => part.trim());
  const [top, right = top, bottom = top, left = right] = splitList(sides);
  const values = [
    lengths.x(left),
    lengths.y(top),
    lengths.x(right),
    lengths.y(bottom),
    lengths.x(round),
    lengths.y(round),
  ];
  if (values.includes(undefined)) return undefined;
  const [x, y, fromRight, fromBottom, rx, ry] = values as number[];
  const [width, height] = [lengths.viewport.width - x - fromRight, lengths.viewport.height - y - fromBottom];
  // CSS shrinks both radii alike when corners would overlap.
  const fit = Math.min(1, width / (2 * rx), height / (2 * ry));
  return parsePath(rectData(x, y, width, height, [rx * fit, ry * fit]));
}

function ellipse(isCircle: boolean, text: string, lengths: Lengths): Path | undefined {
  const [sizes, place = 'center'] = text.split(/\bat\b/);
  const center = splitList(place).length <= 2 ? parsePosition(place, lengths) : undefined;
  if (!center) return undefined;
  const across = [center.x, lengths.viewport.width - center.x].map(Math.abs);
  const down = [center.y, lengths.viewport.height - center.y].map(Math.abs);
  const radius = (size: string = 'closest-side', sides: number[], stated: number | undefined): number | undefined =>
    size === 'closest-side' ? Math.min(...sides) : size === 'farthest-side' ? Math.max(...sides) : stated;
  const [first, second] = splitList(sizes);
  const rx = isCircle
    ? radius(first, [...across, ...down], lengths.diagonal(first))
    : radius(first, across, lengths.x(first));
  const ry = isCircle ? rx : radius(second, down, lengths.y(second));
  return rx === undefined || ry === undefined ? undefined : parsePath(ellipseData(center.x, center.y, [rx, ry]));
}
