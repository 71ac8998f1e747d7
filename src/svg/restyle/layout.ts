// What the shapes of one drawing have in common: the paper that they lie on, and a pen for those that have none.
import { median } from '../../stroke/toolkit/median.js';
import type { Member } from '../../stroke/toolkit/surroundings.js';
import { displayList, marksOf } from '../display-list.js';
import { grow, transformBox } from '../geometry/boxes.js';
import { compose, IDENTITY, stretchOf } from '../geometry/matrices.js';
import { sizeOf } from '../geometry/numbers.js';
import { moved } from '../geometry/paths.js';
import type { TreeNode } from '../tree/node.js';
import { penUnits, penWidthIn } from '../tree/stroke-regions.js';
import type { Tree } from '../tree/tree.js';

/** In a drawing with no strokes, a shape of the usual size is this many pens across, as an icon is. */
const PENS_ACROSS = 24;
/** A background may fall short of the viewBox by this share, as rounding makes Graphviz's do. */
const MARGIN = 0.02;

export class Layout {
  /** The first shape, if it is a background for the others. */
  readonly paper: TreeNode | undefined;
  readonly members: readonly Member[];
  private readonly byNode = new Map<TreeNode, Member>();
  /** In the units of the drawing. */
  private readonly usualWidth: number;

  /** `root` is the picture, or a definition. */
  constructor(tree: Tree, root: TreeNode) {
    const nodes = new Set(marksOf(displayList([root])).map(({ node }) => node));
    const shapes = [...nodes].filter(
      (node) => node.kind === 'shape' && (showsStroke(node) || node.style.get('fill') !== 'none'),
    );
    this.paper = root === tree.root && shapes.length > 1 && isPaper(tree, shapes[0]) ? shapes.shift() : undefined;
    const widths = shapes.filter((node) => showsStroke(node)).map((node) => penWidthIn(tree, node, node.matrix));
    this.usualWidth = median(widths) || median(shapes.map(extentOf)) / PENS_ACROSS || 1;
    for (const node of shapes) {
      const toPen = showsStroke(node) ? penUnits(tree, node) : IDENTITY;
      if (!toPen.isInvertible) continue;
      const width = showsStroke(node) ? penWidthIn(tree, node, node.matrix) : this.usualWidth;
      this.byNode.set(node, { path: moved(node.path, toPen), matrix: compose(node.matrix, toPen.inverse()), width });
    }
    this.members = [...this.byNode.values()];
  }

  /** The width of a pen for a shape that has no stroke, in its own units. */
  widthFor(node: TreeNode): number {
    return this.usualWidth / (stretchOf(node.matrix) || 1);
  }

  memberOf(node: TreeNode): Member | undefined {
    return this.byNode.get(node);
  }
}

/** A clear stroke counts as none. Graphviz gives its background one. */
export function showsStroke({ stroke }: TreeNode): boolean {
  return stroke?.isClear === false;
}

function isPaper(tree: Tree, node: TreeNode): boolean {
  const { viewBox, lengths } = tree.viewport;
  const view = viewBox ?? { x: 0, y: 0, ...lengths.viewport };
  return (
    !showsStroke(node) &&
    moved(node.path, node.matrix).containsRect(grow(view, -MARGIN * view.width, -MARGIN * view.height))
  );
}

function extentOf({ path, matrix }: TreeNode): number {
  return sizeOf(transformBox(path.bounds(), matrix));
}
