// The lines for a plotter: strokes as far as they show, and what the fills come to.

import { clipLines, Path, type Rect, toPath, union } from 'pathwright';
import { checkDrawn } from '../../geom/check.js';
import { surround } from '../../stroke/toolkit/surroundings.js';
import { boxIndex, enclose, grow, NO_BOX } from '../geometry/boxes.js';
import { sizeOf } from '../geometry/numbers.js';
import { clipped, joinedPaths, keptSubpaths } from '../geometry/paths.js';
import type { LinesOutput, Plan } from '../options.js';
import type { Fill, Group, Item } from '../picture/picture.js';
import { boxOfItems, fillsOf, isFill, mapFills } from '../picture/picture.js';
import type { Ink } from '../picture/visibility.js';
import { visibleInks } from '../picture/visibility.js';
import type { Tree } from '../tree/tree.js';
import { despeckled } from './despeckle.js';
import type { Picture } from './picture-of.js';

type Line = Fill & Required<Pick<Fill, 'line'>>;

/** An opaque fill, which hides the lines under it. */
interface Cover {
  readonly regions: readonly Path[];
  readonly clips: readonly Path[];
  /** Whether its own stroke goes over its border. A line under that border is then drawn by that stroke. */
  readonly isRimmed: boolean;
}

/** The pen for what fills come to, as a share of the page. */
const THIN_PEN = 1 / 500;
/** Lines that lie within this many tolerances of each other are one. */
const SAME_LINE = 2;
/** More covers than this over one line are united first. */
const FEW_COVERS = 8;

export function linesOf(tree: Tree, { items, tolerance }: Picture, { fill }: LinesOutput, plan: Plan): Ink[] {
  const { scale, strokeWidth, despeckle = 0 } = plan;
  const least = scale.inUnits(despeckle);
  const strokes = visibleLines(items, tolerance).lines.map(
    ({ swatch, opacity, line }): Ink => ({ swatch, opacity, ...line }),
  );
  const fills = mapFills(items, (each) => (each.line ? [] : each));
  const inks = fill === 'none' ? [] : visibleInks(fills, tolerance);
  const regions = least > 0 ? despeckled(inks, least, tolerance) : inks;
  const width =
    strokeWidth === undefined
      ? THIN_PEN * sizeOf(tree.viewport.viewBox ?? boxOfItems(items) ?? NO_BOX)
      : scale.inUnits(strokeWidth);
  const pen = { width, cap: 'round', join: 'round' } as const;
  const measure = (length: string): number => scale.inUnits(length);
  const shading =
    typeof fill === 'function'
      ? regions.map((ink) => ({
          ...ink,
          path: toPath(checkDrawn('lines.fill', fill(surround(Path.from(ink.path), { measure })))),
        }))
      : bordersOf(regions, fillsOf(fills), strokes, tolerance);
  return [...shading.map((ink) => ({ ...ink, pen })), ...strokes]
    .map((ink) =>
      least > 0 ? { ...ink, path: keptSubpaths(ink.path, (line) => sizeOf(line.bounds()) >= least) } : ink,
    )
    .filter(({ path }) => !path.isEmpty);
}

/** What shows of the lines among the items, and the items' covers, which hide lines further down. Both from the bottom up. */
function visibleLines(items: readonly Item[], tolerance: number): { lines: Line[]; covers: Cover[] } {
  const parts = items.map((item, i) =>
    isFill(item) ? partsOfFill(item, items[i + 1]) : partsOfGroup(item, tolerance),
  );
  const stacked = parts.flatMap(({ covers }, height) => covers.map((cover) => ({ cover, height })));
  const near = boxIndex(stacked, ({ cover }) => enclose(cover.regions.map((region) => region.bounds())) as Rect);
  const lines = parts.flatMap((part, height) =>
    part.lines.map((each) => {
      const above = near(each.line.path.bounds()).filter((other) => other.height > height);
      return withPath(
        each,
        uncovered(
          each.line.path,
          above.map(({ cover }) => cover),
          tolerance,
        ),
      );
    }),
  );
  return { lines: lines.filter(({ line }) => !line.path.isEmpty), covers: stacked.map(({ cover }) => cover) };
}

function partsOfFill(fill: Fill, next: Item | undefined): { lines: Line[]; covers: Cover[] } {
  if (fill.line) return { lines: [fill as Line], covers: [] };
  const isRimmed =
    !!next && isFill(next) && next.node === fill.node && !!next.line && !fill.node.strokeStyle?.dash.length;
  return { lines: [], covers: fill.opacity >= 1 ? [{ regions: fill.regions, clips: [], isRimmed }] : [] };
}

function partsOfGroup({ items, opacity, coverage }: Group, tolerance: number): { lines: Line[]; covers: Cover[] } {
  const inner = visibleLines(items, tolerance);
  const lines = inner.lines.flatMap((each) =>
    coverage
      ? coverage.map(({ alpha, path }) => ({
          ...withPath(each, within(each.line.path, path)),
          opacity: each.opacity * opacity * alpha,
        }))
      : { ...each, opacity: each.opacity * opacity },
  );
  const solid = coverage?.find(({ alpha }) => alpha >= 1)?.path;
  const covers = opacity < 1 || (coverage && !solid) ? [] : inner.covers;
  return {
    lines: lines.filter(({ line }) => !line.path.isEmpty),
    covers: solid ? covers.map((cover) => ({ ...cover, clips: [...cover.clips, solid] })) : covers,
  };
}

function within(lines: Path, region: Path): Path {
  return region.containsRect(lines.bounds()) ? lines : clipLines(lines, region);
}

function uncovered(path: Path, covers: readonly Cover[], tolerance: number): Path {
  let lines = path;
  for (const isRimmed of [true, false]) {
    const regions = covers
      .filter((cover) => cover.isRimmed === isRimmed)
      .flatMap(({ regions, clips }) => regions.map((region) => clipped(region, clips, tolerance)));
    for (const region of regions.length > FEW_COVERS && !isRimmed ? [union(regions, { tolerance })] : regions)
      if (!lines.isEmpty)
        lines = clipLines(lines, region, { keep: 'outside', rimOutside: isRimmed ? undefined : tolerance });
  }
  return lines;
}

/** A border that a stroke runs along is left to that, and one that two paints share to the paint that was used last. */
function bordersOf(inks: readonly Ink[], fills: readonly Fill[], strokes: readonly Ink[], tolerance: number): Ink[] {
  const lastUse = new Map(fills.map(({ swatch }, i) => [swatch, i]));
  const rankOf = ({ swatch }: Ink): number => lastUse.get(swatch) ?? 0;
  const contours = [...inks]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .flatMap((ink) => ink.path.subpaths().map((path) => ({ ...ink, path })));
  const all = [...contours, ...strokes].map(({ path }, height) => ({ path, height }));
  const near = boxIndex(all, ({ path }) => path.bounds());
  const along = SAME_LINE * tolerance;
  return contours.map(({ swatch, opacity, path }, height) => {
    const others = near(grow(path.bounds(), along)).filter((other) => other.height > height);
    const cut = (lines: Path, other: { path: Path }): Path =>
      lines.isEmpty ? lines : clipLines(lines, other.path, { keep: 'outside', along });
    return {
      swatch,
      opacity,
      path:
        others.length > FEW_COVERS
          ? cut(path, { path: joinedPaths(others.map((other) => other.path)) })
          : others.reduce(cut, path),
    };
  });
}

function withPath(each: Line, path: Path): Line {
  return { ...each, line: { pen: each.line.pen, path } };
}
