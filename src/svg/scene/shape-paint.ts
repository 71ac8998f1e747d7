// A shape's paint as hit tests see it. A browser hits paint that is clear, but not paint that leads nowhere.
import { parseOpacity, parseReference } from '../style/values/scalars.js';
import { shownPaint } from '../tree/features/hidden-server.js';
import { paintOf } from '../tree/features/paint.js';
import { alphasOf } from '../tree/features/server-layout.js';
import type { PaintPart, TreeNode } from '../tree/node.js';
import type { Tree } from '../tree/tree.js';
import { isClear } from './clear-paint.js';
import type { SvgPaint } from './types.js';

export function shapePaint(tree: Tree, node: TreeNode, part: PaintPart): SvgPaint | undefined {
  const found = paintOf(tree.file, node, part);
  if (!found) {
    // A link that gives no paint at all is to a server that a box of no area cannot lay out.
    const paint = node.style.get(part);
    return paint !== 'none' && parseReference(paint) ? Object.freeze({ paint, opacity: 0 }) : undefined;
  }
  const used = shownPaint(tree, found);
  const { value } = used;
  if (!value || value === 'none') return undefined;
  const stated = { paint: value, opacity: parseOpacity(node.style.get(`${part}-opacity`)) };
  const turnsOutClear = !isClear(stated) && alphasOf(tree, used, node)?.every((alpha) => alpha === 0);
  return Object.freeze(turnsOutClear ? { ...stated, opacity: 0 } : stated);
}
