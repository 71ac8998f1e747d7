// Turns a display list into a picture.

import { type Matrix, type Path, type Rect, toPath, union } from 'pathwright';
import type { DisplayItem, Effect, Layer, Mark } from '../display-list.js';
import { displayList } from '../display-list.js';
import { grow, holds, NO_BOX } from '../geometry/boxes.js';
import { compose, IDENTITY, stretchOf } from '../geometry/matrices.js';
import { digitsFor, sizeOf, toleranceFor } from '../geometry/numbers.js';
import { clipped, moved, movedClip } from '../geometry/paths.js';
import { MAX_PATTERN_SEGMENTS } from '../limits.js';
import { refusingOverflow } from '../report.js';
import { Restyler, type Styles } from '../restyle/restyler.js';
import { layoutMatrix } from '../tree/features/paint.js';
import type { PaintServer } from '../tree/features/paint-server.js';
import type { ResolvedStrokeStyle } from '../tree/features/stroke-style.js';
import type { Mask, Paint, PaintPart, TreeNode } from '../tree/node.js';
import { centreLines, penWidthIn } from '../tree/stroke-regions.js';
import type { Tree } from '../tree/tree.js';
import { maskCoverage } from './masks.js';
import { Patterns } from './patterns.js';
import type { Fill } from './picture.js';
import { type Coverage, clippedTo, faded, fillsOf, type Item, masked, type Painting, type Tint } from './picture.js';
import { Swatches } from './swatches.js';

export interface PainterOptions extends Styles {
  /** Patterns are expanded only as far as this, in the picture's units. */
  readonly window?: Rect;
  /** Keeps strokes as their centre lines, but for those in masks and patterns. */
  readonly keepsLines?: boolean;
  /** Hears of what is painted but has no fill, or only a likeness of one. `text` continues a sentence about the node. */
  readonly onLoss?: (node: TreeNode, text: string) => void;
}

const LOSSES: Partial<Record<Effect['kind'], string>> = {
  filter: 'has a filter, which is left out',
  blend: 'has a blend mode, which is left out',
  'unread mask': 'has a mask that is not flat paint, so it is taken unmasked',
};

export class Painter implements Painting {
  readonly tree: Tree;
  private readonly options: PainterOptions;
  /** The least size of a shape or a pen so far, in the units of its picture. */
  finestDetail = Infinity;
  private readonly restyler: Restyler;
  private readonly swatches = new Swatches();
  private readonly patterns: Patterns = new Patterns(this);
  private readonly coverages = new Map<TreeNode, Map<string, Coverage[]>>();
  /** How many masks and patterns are being painted. Their pictures have units or places of their own. */
  private depth = 0;

  constructor(tree: Tree, options: PainterOptions = {}) {
    this.tree = tree;
    this.options = options;
    this.restyler = new Restyler(tree, options);
  }

  paint(list: readonly DisplayItem[], tolerance: number): Item[] {
    return list.flatMap((item) =>
      refusingOverflow(item.node.element, () =>
        'effect' in item ? this.paintLayer(item, tolerance) : this.paintMark(item, tolerance),
      ),
    );
  }

  contentOf(node: TreeNode, matrix: Matrix, tolerance: number): Item[] {
    this.depth++;
    const items = this.paint(displayList(node.children, matrix), tolerance);
    this.depth--;
    return items;
  }

  /** That of a node's mask, in the units that `matrix` takes the node to. */
  coverageOf(node: TreeNode, mask: Mask, matrix: Matrix = IDENTITY): Coverage[] {
    if (mask.region.isEmpty) return [];
    const picture = sizeOf(this.tree.viewport.lengths.viewport) / (stretchOf(node.matrix) || 1);
    const tolerance = 10 ** -digitsFor(toleranceFor(Math.min(picture, sizeOf(mask.region))));
    const known = this.coverages.get(mask.content) ?? new Map<string, Coverage[]>();
    const key = `${mask.contentTransform} ${mask.channel} ${tolerance}`;
    const coverage = known.get(key) ?? refusingOverflow(node.element, () => maskCoverage(this, mask, tolerance));
    this.coverages.set(mask.content, known.set(key, coverage));
    const frame = toPath(mask.region);
    return coverage.flatMap(({ alpha, path }) => {
      const framed = holds(mask.region, path.bounds()) ? path : clipped(frame, [path], tolerance);
      return framed.isEmpty ? [] : { alpha, path: movedClip(framed, matrix) };
    });
  }

  private paintLayer({ node, matrix, effect, items: list }: Layer, tolerance: number): Item[] {
    const items = this.paint(list, tolerance);
    if (items.length === 0) return items;
    if (effect.kind === 'clip') return clippedTo(items, effect.region);
    if (effect.kind === 'mask') return masked(items, this.coverageOf(node, effect.mask, matrix));
    if (effect.kind === 'opacity') return faded(items, effect.opacity);
    const loss = LOSSES[effect.kind];
    if (loss) this.options.onLoss?.(node, loss);
    return items;
  }

  private paintMark({ node, matrix, parts }: Mark, tolerance: number): Item[] {
    if (node.kind === 'foreign' && node.children.length === 0)
      this.options.onLoss?.(node, 'is not a shape, so it is left out');
    return parts.flatMap((part) => this.paintPart(node, part, matrix, tolerance));
  }

  private paintPart(node: TreeNode, part: PaintPart, matrix: Matrix, tolerance: number): Item[] {
    const { tree } = this;
    const paint = node[part] as Paint;
    const isPattern = paint.server?.kind === 'pattern';
    const tint = isPattern ? undefined : this.tintOf(paint, node, matrix);
    if (!isPattern && !tint?.opacity) return [];

    const detail = part === 'fill' ? sizeOf(node.path.bounds()) * stretchOf(matrix) : penWidthIn(tree, node, matrix);
    if (this.depth === 0) this.finestDetail = Math.min(this.finestDetail, detail);
    if (part === 'stroke' && this.options.keepsLines && !this.options.stroke && this.depth === 0)
      return faded(this.paintLine(paint, tint, node, matrix, tolerance), paint.opacity);
    const all =
      part === 'fill'
        ? [moved(this.restyler.fillRegion(node), matrix)]
        : this.restyler.strokeRegions(node, matrix, Math.min(tolerance, toleranceFor(0, detail)));
    const regions = all.filter((region) => !region.isEmpty);
    if (regions.length === 0) return [];
    return faded(
      tint ? [{ ...tint, regions, node }] : this.paintPattern(paint, node, regions, matrix, tolerance),
      paint.opacity,
    );
  }

  private paintLine(paint: Paint, tint: Tint | undefined, node: TreeNode, matrix: Matrix, tolerance: number): Fill[] {
    const { cap, join } = node.strokeStyle as ResolvedStrokeStyle;
    const width = penWidthIn(this.tree, node, matrix);
    const path = centreLines(this.tree, node, matrix);
    if (path.isEmpty) return [];
    const regions = [toPath(grow(path.bounds(), width / 2))];
    if (!tint) this.options.onLoss?.(node, 'is stroked with a pattern, so its line takes that pattern’s first color');
    const first = tint ?? fillsOf(this.paintPattern(paint, node, regions, matrix, tolerance))[0];
    return first
      ? [{ swatch: first.swatch, opacity: first.opacity, regions, node, line: { path, pen: { width, cap, join } } }]
      : [];
  }

  private tintOf(paint: Paint, node: TreeNode, matrix: Matrix): Tint | undefined {
    const { color, server, owner, value } = paint;
    if (!server || !value) return color && this.swatches.ofColor(color.text, color.color);
    const { values, transform } = server.layoutIn(owner?.box ?? NO_BOX);
    const layout = { values, transform: compose(layoutMatrix(paint, node, matrix), transform) };
    return this.swatches.ofGradient(value, { server, layout, stops: server.stops });
  }

  private paintPattern(paint: Paint, node: TreeNode, regions: Path[], matrix: Matrix, tolerance: number): Item[] {
    const { window, onLoss } = this.options;
    const path = union(regions, { tolerance });
    const area = window && this.depth === 0 ? path.bounds().intersection(window) : path.bounds();
    if (area.isEmpty) return [];
    const use = {
      server: paint.server as PaintServer,
      box: paint.owner?.box ?? NO_BOX,
      matrix: layoutMatrix(paint, node, matrix),
    };
    const fills = this.patterns.expand({ ...use, area, tolerance, node });
    if (Array.isArray(fills)) return clippedTo(fills, path);
    onLoss?.(node, `has a pattern past the limit of ${MAX_PATTERN_SEGMENTS} segments, so it is taken as solid`);
    return [{ ...this.swatches.ofPattern(paint.value as string, fills), regions: [path], node }];
  }
}
