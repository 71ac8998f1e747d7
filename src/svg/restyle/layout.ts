// What the shapes of one drawing have in common: the paper that they lie on, a pen for those that have none, and the
// figures that they make by meeting.
import { figuresOf } from '../../stroke/toolkit/figures.js';
import type { Figure } from '../../stroke/toolkit/surroundings.js';
import { stretchOf } from '../geometry/matrices.js';
import { sizeOf } from '../geometry/numbers.js';
import { grow, moved, transformBox } from '../geometry/regions.js';
import { shownChildren, type TreeNode } from '../tree/node.js';
import { penWidthIn } from '../tree/stroke-regions.js';
import type { Tree } from '../tree/tree.js';

/** In a drawing with no strokes, a shape of the usual size is this many pens across, as an icon is. */
const PENS_ACROSS = 24;
/** A line meets another that comes within this many of its widths. Arrows often stop a little short. */
const MEETING = 2;
/** A background may fall short of the viewBox by this share, as rounding makes Graphviz's do. */
const MARGIN = 0.02;

export class Layout {
  /** The first shape, if it is a background for the others. */
  readonly paper: TreeNode | undefined;
  private readonly tree: Tree;
  private readonly shapes: TreeNode[] = [];
  /** In the units of the drawing. */
  private readonly usualWidth: number;
  private figures: Map<TreeNode, Omit<Figure, 'matrix'>> | undefined;

  /** `root` is the picture, or a definition. */
  constructor(tree: Tree, root: TreeNode) {
    const { shapes } = this;
    const visit = (node: TreeNode): void => {
      if (node.isOff || !node.matrix.isInvertible) return;
      const isPainted = node.isStroked || node.style.get('fill') !== 'none';
      if (node.kind === 'shape' && !node.path.isEmpty && isPainted) shapes.push(node);
      shownChildren(node).forEach(visit);
    };
    visit(root);
    this.tree = tree;
    this.paper = root === tree.root && shapes.length > 1 && isPaper(tree, shapes[0]) ? shapes.shift() : undefined;
    const widths = shapes.filter(({ isStroked }) => isStroked).map((node) => penWidthIn(tree, node, node.matrix));
    this.usualWidth = median(widths) || median(shapes.map(extentOf)) / PENS_ACROSS || 1;
  }

  /** The width of a pen for a shape that has no stroke, in its own units. */
  widthFor(node: TreeNode): number {
    return this.usualWidth / (stretchOf(node.matrix) || 1);
  }

  figureOf(node: TreeNode): Omit<Figure, 'matrix'> | undefined {
    this.figures ??= this.findFigures();
    return this.figures.get(node);
  }

  private findFigures(): Map<TreeNode, Omit<Figure, 'matrix'>> {
    const lines = this.shapes.map((node) => {
      const width = node.isStroked ? penWidthIn(this.tree, node, node.matrix) : this.usualWidth;
      const { stream, bounds } = moved(node.path, node.matrix).geometry;
      return { node, width, stream, reach: MEETING * width, size: Math.hypot(bounds.width, bounds.height) };
    });
    const figures = new Map<TreeNode, Omit<Figure, 'matrix'>>();
    for (const members of figuresOf(lines).filter(({ length }) => length > 1)) {
      // Large shapes count for more, or arrowheads and ticks would make the whole figure tremble.
      const total = members.reduce((sum, { size }) => sum + size, 0);
      const size = members.reduce((sum, member) => sum + member.size * (member.size / total), 0) || 0;
      const figure = { size, width: median(members.map(({ width }) => width)) };
      for (const { node } of members) figures.set(node, figure);
    }
    return figures;
  }
}

function isPaper({ viewport: { viewBox, lengths } }: Tree, node: TreeNode): boolean {
  const view = viewBox ?? { x: 0, y: 0, ...lengths.viewport };
  return (
    !node.isStroked &&
    moved(node.path, node.matrix).containsRect(grow(view, -MARGIN * view.width, -MARGIN * view.height))
  );
}

function extentOf({ path, matrix }: TreeNode): number {
  return sizeOf(transformBox(path.bounds(), matrix));
}

function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1] ?? 0;
}
