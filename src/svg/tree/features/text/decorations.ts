// Lines under, over and through text. Their sizes and places are Chromium's.
import { type Matrix, type Path, Rect, toPath } from 'pathwright';
import type { TreeNode } from '../../node.js';
import type { Span } from './content.js';
import type { Placed } from './layout.js';
import type { Fonts } from './span-fonts.js';

export interface Decoration {
  readonly line: (typeof LINES)[number];
  /** The node that asks for it, and gives it its paint and style. */
  readonly source: TreeNode;
}

const LINES = ['underline', 'overline', 'line-through'] as const;
/** In ems. */
const THICKNESS = 0.1;
/** Between the two bars of a double line, in user units. */
const DOUBLE_GAP = 1;
/** Clusters whose ends are closer than this, in ems, share one bar. */
const JOINING_GAP = 1e-6;

/** Those that a span draws. The text element also draws those of the groups round it. */
export function decorationsOf({ node, parent }: Span): Decoration[] {
  return LINES.flatMap((line) => {
    const asks = ({ style }: TreeNode): boolean => style.get('text-decoration-line').includes(line);
    const source = parent ? asks(node) && node : node.closest(asks);
    return source ? { line, source } : [];
  });
}

/** One decoration along some clusters, as rectangles. */
export function barsOf({ line, source }: Decoration, placed: readonly Placed[], fonts: Fonts): Path[] {
  const stated = source.style.get('text-decoration-thickness').toLowerCase();
  const isDouble = source.style.get('text-decoration-style') === 'double';
  return stretchesOf(placed).flatMap(({ span, matrix, width }) => {
    const size = span.node.style.fontSize;
    const { ascent, underlineThickness } = fonts.metricsOf(span);
    const usual = ((stated === 'from-font' && underlineThickness) || THICKNESS) * size;
    const height = source.lengths.resolve(stated, size) ?? usual;
    const rise = ascent * size;
    const top = line === 'underline' ? height / 2 : line === 'overline' ? -rise - height : -rise / 3 - height / 2;
    const tops = isDouble ? [top, top + (line === 'overline' ? -1 : 1) * (height + DOUBLE_GAP)] : [top];
    return width > 0 && height > 0 ? tops.map((y) => toPath(new Rect(0, y, width, height)).transform(matrix)) : [];
  });
}

/** Each is the clusters of one span that follow each other in a straight line. */
function stretchesOf(placed: readonly Placed[]): { span: Span; matrix: Matrix; width: number }[] {
  const stretches: ReturnType<typeof stretchesOf> = [];
  for (const { span, matrix, cluster } of placed) {
    const last = stretches[stretches.length - 1];
    const end =
      last?.span === span && last.matrix.b === matrix.b && last.matrix.transformPoint({ x: last.width, y: 0 });
    if (end && Math.hypot(end.x - matrix.e, end.y - matrix.f) <= JOINING_GAP * span.node.style.fontSize)
      last.width += cluster.advance;
    else stretches.push({ span, matrix, width: cluster.advance });
  }
  return stretches;
}
