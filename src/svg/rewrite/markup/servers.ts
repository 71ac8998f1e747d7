// Keeps a gradient or a pattern where it was, when the shape that it paints gets other units or another box.
import type { Matrix, Path, Rect } from 'pathwright';
import { NO_BOX, transformBox } from '../../geometry/boxes.js';
import { matrixText, numberText, sizeOf } from '../../geometry/numbers.js';
import { layoutMatrix } from '../../tree/features/paint.js';
import type { PaintServer } from '../../tree/features/paint-server.js';
import type { Paint, TreeNode } from '../../tree/node.js';
import type { Context } from '../context.js';
import type { Place } from '../place.js';

/** Boxes that differ by less than this share of their size are the same, but for rounding. */
const SAME_BOX = 1e-6;

/** The value that paints `path`, which is in the written units of `place`, as `paint` painted `node`. */
export function paintText(
  { tree, definitions }: Context<'definitions'>,
  paint: Paint,
  node: TreeNode,
  place: Place,
  path: Path,
): string {
  const { server, owner } = paint;
  if (!server) return paint.text;
  const matrix = layoutMatrix(paint, node, place.matrix);
  const box = owner?.box ?? NO_BOX;
  const followsBox = server.isInBoxUnits && server.kind === 'gradient' && isUpright(matrix);
  const keepsUnits = followsBox || (matrix.isIdentity && !place.isResized);
  const keepsBox = (): boolean => path.bounds().equals(transformBox(box, matrix), SAME_BOX * sizeOf(path.bounds()));
  if (path.isEmpty || (keepsUnits && (!server.usesBox || keepsBox()))) return paint.text;
  const { element } = server;
  const id = element.getAttribute('id') ?? '';
  const attributes = { 'xlink:href': `#${id.replaceAll('%', '%25')}`, ...laidOut(server, box, matrix) };
  return `url(#${definitions.add(id, tree.file.root.create(element.localName, attributes))})`;
}

function isUpright({ a, b, c, d }: Matrix): boolean {
  return b === 0 && c === 0 && a > 0 && d > 0;
}

/** The attributes that put a server in user space. */
function laidOut(server: PaintServer, box: Rect, matrix: Matrix): Record<string, string> {
  const { kind } = server;
  const { values, transform } = server.layoutIn(box);
  const attributes = { [`${kind}Units`]: 'userSpaceOnUse' };
  if (server.isContentInBoxUnits) {
    attributes.viewBox = `0 0 ${numberText(values.width / box.width)} ${numberText(values.height / box.height)}`;
    attributes.preserveAspectRatio = 'none';
    attributes.patternContentUnits = 'userSpaceOnUse';
  }
  for (const name in values) attributes[name] = numberText(values[name]);
  attributes[`${kind}Transform`] = matrixText(matrix.multiply(transform)) ?? 'scale(1)';
  return attributes;
}
