// Walks a tree, and turns what it paints into coats and groups.

import { type Matrix, type Path, type Rect, toPath, union } from 'pathwright';
import { enclosesArea } from '../geometry/area.js';
import { NO_BOX, overlapOf } from '../geometry/boxes.js';
import { compose, IDENTITY, stretchOf } from '../geometry/matrices.js';
import { digitsFor, sizeOf, toleranceFor } from '../geometry/numbers.js';
import { moved } from '../geometry/paths.js';
import { MAX_PATTERN_SEGMENTS } from '../limits.js';
import { refusingOverflow } from '../report.js';
import { Restyler, type Styles } from '../restyle/restyler.js';
import { parseOpacity } from '../style/values/scalars.js';
import { shownPaint } from '../tree/features/hidden-server.js';
import { maskProperty } from '../tree/features/mask.js';
import { type Paint, type PaintServer, paintOf } from '../tree/features/paint.js';
import { colorIn, layoutMatrix, layoutOf, stopsOf } from '../tree/features/server-layout.js';
import { type Mask, type PaintPart, paintOrderOf, shownChildren, type TreeNode } from '../tree/node.js';
import { penWidthIn } from '../tree/stroke-regions.js';
import type { Tree } from '../tree/tree.js';
import { levelsOf } from './masks.js';
import { Patterns } from './patterns.js';
import { clippedTo, type Film, faded, type Item, type Level, type Painting, veiled } from './picture.js';
import { Pigments } from './pigments.js';

export interface PainterOptions extends Styles {
  /** Patterns are expanded only as far as this, in the picture's units. */
  readonly window?: Rect;
  /** Hears of what is painted but has no coat, or only a likeness of one. `text` continues a sentence about the node. */
  readonly onLoss?: (node: TreeNode, text: string) => void;
}

export class Painter implements Painting {
  readonly tree: Tree;
  /** The least size of a shape or a pen so far, in the units of its picture. */
  finestDetail = Infinity;
  private readonly options: PainterOptions;
  private readonly restyler: Restyler;
  private readonly pigments = new Pigments();
  private readonly patterns: Patterns = new Patterns(this);
  private readonly levels = new Map<TreeNode, Map<string, Level[]>>();
  /** How many masks and patterns are being painted. Their pictures have units or places of their own. */
  private depth = 0;

  constructor(tree: Tree, options: PainterOptions = {}) {
    this.tree = tree;
    this.options = options;
    this.restyler = new Restyler(tree, options);
  }

  /** All that the file paints, in the units of its viewBox. */
  paintRoot(tolerance: number): Item[] {
    const { root, viewport } = this.tree;
    if (root.isOff) return [];
    const items = root.children.flatMap((child) => this.paint(child, IDENTITY, tolerance));
    // The root is a CSS box, whose clip is measured in pixels.
    return this.withEffects(items, root, viewport.toPixels.inverse());
  }

  contentOf(node: TreeNode, matrix: Matrix, tolerance: number): Item[] {
    this.depth++;
    const items = node.children.flatMap((child) => this.paint(child, matrix, tolerance));
    this.depth--;
    return items;
  }

  /** The levels of a node's mask, in the node's units. */
  maskLevels(node: TreeNode, mask: Mask): Level[] {
    const picture = sizeOf(this.tree.viewport.lengths.viewport) / (stretchOf(node.matrix) || 1);
    const tolerance = 10 ** -digitsFor(toleranceFor(Math.min(picture, sizeOf(mask.region))));
    const known = this.levels.get(mask.content) ?? new Map<string, Level[]>();
    const key = JSON.stringify([mask.region, mask.contentTransform, mask.channel, tolerance]);
    const levels = known.get(key) ?? refusingOverflow(node.element, () => levelsOf(this, mask, tolerance));
    this.levels.set(mask.content, known.set(key, levels));
    return levels;
  }

  private paint(node: TreeNode, outer: Matrix, tolerance: number): Item[] {
    if (node.isOff) return [];
    if (node.kind === 'foreign') {
      if (node.style.get('visibility') === 'visible') this.options.onLoss?.(node, 'is not a shape, so it is left out');
      return [];
    }
    return refusingOverflow(node.element, () => {
      const matrix = compose(outer, node.transform);
      const inner = (): Item[] => shownChildren(node).flatMap((child) => this.paint(child, matrix, tolerance));
      if (node.kind === 'group') return this.withEffects(inner(), node, matrix);
      if (node.style.get('visibility') !== 'visible' || node.path.isEmpty) return [];
      const items = paintOrderOf(node.style).flatMap((part) =>
        part === 'markers' ? inner() : this.paintPart(node, part, matrix, tolerance),
      );
      return this.withEffects(items, node, matrix);
    });
  }

  private withEffects(content: Item[], node: TreeNode, matrix: Matrix): Item[] {
    const { style, frame, clip, mask } = node;
    let items = content;
    // In Chromium, a clip or a mask on a viewport takes the place of the viewport's own clip.
    if (frame && !clip && !mask) items = clippedTo(items, moved(toPath(frame), matrix));
    if (clip?.isKnown) items = clippedTo(items, moved(clip.region(), matrix));
    if (items.length === 0) return items;
    const { onLoss } = this.options;
    if (style.get('filter') !== 'none') onLoss?.(node, 'has a filter, which is left out');
    if (style.get('mix-blend-mode') !== 'normal') onLoss?.(node, 'has a blend mode, which is left out');
    if (mask?.isFlat)
      items = veiled(
        items,
        this.maskLevels(node, mask).map(({ value, path }) => ({ value, path: moved(path, matrix) })),
      );
    else if (mask || (node.hasEffect && maskProperty(node)))
      onLoss?.(node, 'has a mask that is not flat paint, so it is taken unmasked');
    return faded(items, parseOpacity(style.get('opacity')));
  }

  private paintPart(node: TreeNode, part: PaintPart, matrix: Matrix, tolerance: number): Item[] {
    const { tree } = this;
    const opacity = parseOpacity(node.style.get(`${part}-opacity`));
    const stated = part === 'fill' || node.isStroked ? paintOf(tree.file, node, part) : undefined;
    const paint = stated && shownPaint(tree, stated);
    if (paint !== stated)
      this.options.onLoss?.(
        node,
        `has a ${part} that is defined under display: none, so it is left out as in Chromium`,
      );
    if (!paint?.value || opacity === 0 || (part === 'fill' && !enclosesArea(node.path))) return [];
    const film = paint.server?.kind === 'pattern' ? undefined : this.filmOf(paint, paint.value, node, matrix);
    if (paint.server?.kind !== 'pattern' && !film?.opacity) return [];

    const detail = part === 'fill' ? sizeOf(node.path.bounds()) * stretchOf(matrix) : penWidthIn(tree, node, matrix);
    if (this.depth === 0) this.finestDetail = Math.min(this.finestDetail, detail);
    const all =
      part === 'fill'
        ? [moved(this.restyler.fillRegion(node), matrix)]
        : this.restyler.strokeRegions(node, matrix, Math.min(tolerance, toleranceFor(0, detail)));
    const regions = all.filter((region) => !region.isEmpty);
    if (regions.length === 0) return [];
    return faded(
      film ? [{ ...film, regions, node }] : this.paintPattern(paint, node, regions, matrix, tolerance),
      opacity,
    );
  }

  private filmOf(paint: Paint, value: string, node: TreeNode, matrix: Matrix): Film | undefined {
    const { server, owner } = paint;
    if (!server) {
      const { text, color } = colorIn(node.style, value);
      return color.alpha > 0 ? this.pigments.ofColor(text, color) : undefined;
    }
    const { values, transform } = layoutOf(this.tree, server, owner.box ?? NO_BOX);
    const layout = { values, transform: compose(layoutMatrix(paint, node, matrix), transform) };
    return this.pigments.ofGradient(value, { server, layout, stops: stopsOf(this.tree, server) });
  }

  private paintPattern(paint: Paint, node: TreeNode, regions: Path[], matrix: Matrix, tolerance: number): Item[] {
    const { window, onLoss } = this.options;
    const path = union(regions, { tolerance });
    const area = window && this.depth === 0 ? overlapOf(path.bounds(), window) : path.bounds();
    if (!area || path.isEmpty) return [];
    const use = {
      server: paint.server as PaintServer,
      box: paint.owner.box ?? NO_BOX,
      matrix: layoutMatrix(paint, node, matrix),
    };
    const coats = this.patterns.expand({ ...use, area, tolerance, node });
    if (Array.isArray(coats)) return clippedTo(coats, path);
    onLoss?.(node, `has a pattern past the limit of ${MAX_PATTERN_SEGMENTS} segments, so it is taken as solid`);
    return [{ ...this.pigments.ofPattern(paint.value as string, coats), regions: [path], node }];
  }
}
