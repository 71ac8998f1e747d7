// Draws shapes with the caller's stroke and fill in place of SVG's. A fill follows a line that strays, and where a style
// would draw nothing the shape keeps its plain paint.
import { type Matrix, Path, type PathLike, type StrokeStyle, toPath } from 'pathwright';
import { checkDrawn } from '../../geom/check.js';
import { type Surroundings, surround } from '../../stroke/toolkit/surroundings.js';
import { enclosesArea } from '../geometry/area.js';
import { IDENTITY, stretchOf } from '../geometry/matrices.js';
import { moved } from '../geometry/paths.js';
import type { Scale } from '../lengths.js';
import type { TreeNode } from '../tree/node.js';
import { penUnits, strokeRegions } from '../tree/stroke-regions.js';
import { type Tree, warn } from '../tree/tree.js';
import { Layout, showsStroke } from './layout.js';

/** Draws a shape's stroke in place of SVG. `style` is the shape's own pen. */
type StrokePlugin = (path: Path, style: StrokeStyle) => PathLike;

export interface Styles {
  readonly scale?: Scale;
  readonly stroke?: StrokePlugin;
  readonly fill?: (path: Path, style: StrokeStyle, shape: { stroked: boolean }) => PathLike;
}

/** What the stroke made of a shape, in the units of its pen. */
interface Stroked {
  readonly node: TreeNode;
  readonly outline: Path;
  readonly isUntouched: boolean;
  /** Undefined if it kept to the path. */
  readonly line: Path | undefined;
}

export class Restyler {
  private readonly tree: Tree;
  private readonly styles: Styles;
  private changedFills = false;
  private readonly layouts = new Map<TreeNode, Layout>();
  /** A shape's fill and stroke are asked for one after the other. */
  private last: Stroked | undefined;

  constructor(tree: Tree, styles: Styles) {
    this.tree = tree;
    this.styles = styles;
  }

  /** The stroke is their union. `matrix` leads to the units that are wanted, which `tolerance` is in. */
  strokeRegions(node: TreeNode, matrix: Matrix, tolerance: number): Path[] {
    const { tree } = this;
    const stroke = showsStroke(node) ? this.styles.stroke : undefined;
    const styled = stroke && strokeRegions(tree, node, matrix, tolerance, this.draw(node, stroke).outline);
    if (styled?.some(enclosesArea)) return styled;
    const plain = strokeRegions(tree, node, matrix, tolerance);
    // A style that hands a bare line back has left it alone, which is no surprise.
    if (styled && !this.last?.isUntouched && plain.some(enclosesArea))
      warn(tree, node, 'gets nothing from the new stroke, so it keeps a plain one');
    return plain;
  }

  /** In the shape's own units. It is the shape's very path if nothing changes. */
  fillRegion(node: TreeNode): Path {
    const { stroke } = this.styles;
    const fill = this.styles.fill && this.takesFill(node) ? this.styles.fill : undefined;
    const toPen = this.penUnitsOf(node);
    if (!(fill || (stroke && showsStroke(node))) || !toPen.isInvertible) return node.path;
    const own = moved(node.path, toPen);
    const line = stroke && this.draw(node, stroke).line;
    const isMoved = line && enclosesArea(line);
    const solid = this.surrounded(node, isMoved ? line : own);
    let region = fill
      ? toPath(checkDrawn('fill', fill(solid, this.penOf(node), { stroked: showsStroke(node) })))
      : solid;
    if (region !== solid && !enclosesArea(region)) {
      warn(this.tree, node, 'gets nothing from the new fill, so it stays solid');
      region = solid;
    }
    if (region === solid && !isMoved) return node.path;
    this.changedFills = true;
    return moved(region, toPen.inverse());
  }

  /** What an effect makes of a shape, and the region that its fill then has. Both are in the shape's own units. */
  redrawn(node: TreeNode, effect: StrokePlugin): { line: Path; region: Path } {
    const { outline, line, isUntouched } = this.draw(node, effect);
    const toOwn = this.penUnitsOf(node).inverse();
    if (isUntouched) return { line: node.path, region: node.path };
    const drawn = moved(outline, toOwn);
    const keepsShape = line ? line.equals(outline) : outline.subpaths().length === node.path.subpaths().length;
    const region = keepsShape ? drawn : line && moved(line, toOwn);
    return { line: drawn, region: region && enclosesArea(region) ? region : node.path };
  }

  /** A region of a shape, as a plugin is given it. */
  surrounded(node: TreeNode, region: Path): Path {
    return surround(Path.from(region, { fillRule: node.path.fillRule }), { measure: this.measureFor(node) });
  }

  /** Once all is drawn, warns if the styles found nothing to draw. */
  warnIfIdle(roots: readonly TreeNode[]): void {
    const { stroke, fill } = this.styles;
    const holds = (test: (node: TreeNode) => boolean): boolean => roots.some((root) => root.some(test));
    if (!(stroke || fill) || this.changedFills || !holds(({ kind }) => kind === 'shape')) return;
    const isStroked = holds((node) => showsStroke(node));
    const noStroke = `has no stroked shape${stroke ? ' to draw with the new stroke' : ''}`;
    const lacks = [!isStroked && noStroke, fill && 'has no fill that the new style changes'].filter(Boolean);
    if (!(stroke && isStroked)) warn(this.tree, this.tree.root, lacks.join(', and '));
  }

  /** The fills in a mask or a pattern are not ink of their own, and nor is the background. */
  takesFill(node: TreeNode): boolean {
    const isPaint = node.isInClip || node.closest(({ tag }) => tag === 'mask' || tag === 'pattern');
    return !isPaint && node !== this.layoutOf(node).paper;
  }

  private draw(node: TreeNode, stroke: StrokePlugin): Stroked {
    if (this.last?.node === node) return this.last;
    const toPen = this.penUnitsOf(node);
    let line: Path | undefined;
    const follow = (drawn: Path): void => {
      line ??= drawn;
    };
    const drawing: Surroundings['drawing'] = () => {
      const layout = this.layoutOf(node);
      return { members: layout.members, own: layout.memberOf(node) };
    };
    const path = surround(Path.from(moved(node.path, toPen)), {
      drawing,
      measure: this.measureFor(node),
      follow: node.style.get('fill') === 'none' ? undefined : follow,
    });
    const outline = toPath(checkDrawn('stroke', stroke(path, this.penOf(node))));
    this.last = { node, outline, isUntouched: outline === path, line };
    return this.last;
  }

  /** Into the units of the shape's pen. */
  private measureFor(node: TreeNode): Surroundings['measure'] {
    const factor = stretchOf(this.penUnitsOf(node)) / (stretchOf(node.matrix) || 1);
    return (length) => factor * (this.styles.scale as Scale).inUnits(length);
  }

  penOf(node: TreeNode): StrokeStyle {
    const pen = showsStroke(node) ? node.strokeStyle : undefined;
    return pen
      ? { ...pen, dash: [...pen.dash] }
      : { width: this.layoutOf(node).widthFor(node), cap: 'round', join: 'round' };
  }

  private penUnitsOf(node: TreeNode): Matrix {
    return showsStroke(node) ? penUnits(this.tree, node) : IDENTITY;
  }

  private layoutOf(node: TreeNode): Layout {
    const root = node.closest(({ parent }) => !parent) as TreeNode;
    const layout = this.layouts.get(root) ?? new Layout(this.tree, root);
    this.layouts.set(root, layout);
    return layout;
  }
}
