// Cuts a picture into regions by the paint that shows there. All fills, clips and masks go into one boolean, which tells for
// each face which of them cover it, so neighbouring regions share their borders exactly.

import { classifyRegions, type Path, type Rect, union } from 'pathwright';
import { checkSpan } from '../geometry/span.js';
import { fade, lay } from './compositing.js';
import type { LinePen } from './picture.js';
import { boxOfItems, type Fill, type Group, type Item, isFill, type Tint } from './picture.js';

/** A group at its place in the picture. */
interface Scope {
  readonly opacity: number;
  /** The operands that are its coverage, each with its alpha. */
  readonly coverage: readonly { readonly operand: number; readonly alpha: number }[] | undefined;
  readonly outer: Scope | undefined;
  readonly depth: number;
}

/** What an operand of the boolean is a region of. One that belongs to a clip or a mask has none. */
type Role = { readonly fill: Fill; readonly scope: Scope } | undefined;

/** More regions of one fill than this are united first, which the engine does without finding hidden crossings. */
const FEW_REGIONS = 16;
/** A longer run of opaque fills is flattened part by part, if they lie this deep on average. */
const FEW_FILLS = 32;
const SHALLOW = 4;
const PARTS = 4;

export function regionsBy<Label>(
  items: readonly Item[],
  labelsOf: (stack: readonly Tint[]) => readonly Label[],
  tolerance: number,
): Map<Label, Path> {
  const paths: Path[] = [];
  const roles: Role[] = [];
  const add = (path: Path, role: Role): number => {
    roles.push(role);
    return paths.push(checkSpan(path, tolerance)) - 1;
  };
  // A clip that many groups have is one operand.
  const clips = new Map<string, number[]>();
  const operandOf = (path: Path): number => {
    const key = JSON.stringify(path.bounds());
    const alike = clips.get(key) ?? [];
    clips.set(key, alike);
    return alike.find((operand) => isSamePath(paths[operand], path)) ?? alike[alike.push(add(path, undefined)) - 1];
  };
  const visit = (group: Group, outer: Scope | undefined): void => {
    const coverage = group.coverage?.map(({ alpha, path }) => ({ alpha, operand: operandOf(path) }));
    const scope = { opacity: group.opacity, coverage, outer, depth: outer ? outer.depth + 1 : 0 };
    for (const item of condensed(group.items, tolerance)) {
      if (!isFill(item)) visit(item, scope);
      else if (item.regions.length > FEW_REGIONS)
        add(
          union(
            item.regions.map((region) => checkSpan(region, tolerance)),
            { tolerance },
          ),
          { scope, fill: item },
        );
      else for (const region of item.regions) add(region, { scope, fill: item });
    }
  };
  visit({ items, opacity: 1 }, undefined);
  const labelsAt = (covering: readonly number[]): readonly Label[] => {
    const stack = stackOf(covering, roles);
    return stack.length > 0 ? labelsOf(stack) : [];
  };
  return classifyRegions(paths, labelsAt, { tolerance });
}

/** The paint at a point that these operands cover. Fills are in painting order. */
function stackOf(covering: readonly number[], roles: readonly Role[]): readonly Tint[] {
  const open: { scope: Scope; stack: Tint[]; passed: number }[] = [];
  const closeTo = (depth: number): void => {
    while (open.length > depth + 1) {
      const { scope, stack, passed } = open.pop() as (typeof open)[number];
      if (passed > 0) for (const tint of fade(stack, passed * scope.opacity)) lay(open[open.length - 1].stack, tint);
    }
  };
  const enter = (scope: Scope): void => {
    if (open[scope.depth]?.scope === scope) closeTo(scope.depth);
    else {
      if (scope.outer) enter(scope.outer);
      const passed = scope.coverage
        ? (scope.coverage.find(({ operand }) => covering.includes(operand))?.alpha ?? 0)
        : 1;
      open.push({ scope, stack: [], passed });
    }
  };
  let last: Fill | undefined;
  for (const operand of covering) {
    const role = roles[operand];
    if (!role || role.fill === last) continue;
    enter(role.scope);
    last = role.fill;
    lay(open[open.length - 1].stack, last);
  }
  closeTo(0);
  return open[0]?.stack ?? [];
}

function isSamePath(a: Path, b: Path): boolean {
  return a === b || a.equals(b);
}

/** Neighbours under one clip, as one group. */
function regrouped(items: readonly Item[]): Item[] {
  const clipOf = (item: Item | undefined): Path | undefined =>
    item && !isFill(item) && item.opacity === 1 && item.coverage?.[0].alpha === 1 && item.coverage.length === 1
      ? item.coverage[0].path
      : undefined;
  const runs: Item[][] = [];
  for (const [i, item] of items.entries()) {
    const [clip, before] = [clipOf(item), clipOf(items[i - 1])];
    if (clip && before && isSamePath(clip, before)) runs[runs.length - 1].push(item);
    else runs.push([item]);
  }
  return runs.map((run) =>
    run.length > 1 ? { ...run[0], items: (run as Group[]).flatMap(({ items }) => items) } : run[0],
  );
}

/** The same picture in fewer fills, with fewer hidden edges. */
function condensed(items: readonly Item[], tolerance: number): Item[] {
  const result: Item[] = [];
  let run: Fill[] = [];
  const endRun = (): void => {
    for (const fill of flattened(joined(run), tolerance)) result.push(fill);
    run = [];
  };
  for (const item of regrouped(items)) {
    if (isFill(item) && item.opacity >= 1) run.push(item);
    else {
      endRun();
      result.push(item);
    }
  }
  endRun();
  return result;
}

/** Opaque fills of one swatch that follow each other are one fill. */
function joined(run: readonly Fill[]): Fill[] {
  const fills: (Fill & { regions: Path[] })[] = [];
  for (const fill of run) {
    if (fills[fills.length - 1]?.swatch !== fill.swatch) fills.push({ ...fill, regions: [] });
    for (const region of fill.regions) fills[fills.length - 1].regions.push(region);
  }
  return fills;
}

/** A deep pile has far more crossings than show. Flattening its parts first hides most before they are found. */
function flattened(run: Fill[], tolerance: number): Fill[] {
  if (run.length <= FEW_FILLS) return run;
  const areaOf = (box: Rect | undefined): number => (box ? box.width * box.height : 0);
  const covered = run.reduce(
    (sum, { regions }) => regions.reduce((more, region) => more + areaOf(region.bounds()), sum),
    0,
  );
  if (covered <= SHALLOW * areaOf(boxOfItems(run))) return run;
  const size = Math.ceil(run.length / PARTS);
  return Array.from({ length: PARTS }, (_, i) => run.slice(i * size, (i + 1) * size)).flatMap((part) =>
    Array.from(
      regionsBy(part, ([{ swatch }]) => [swatch], tolerance),
      ([swatch, path]) => ({ ...part[0], swatch, regions: [path] }),
    ),
  );
}

export interface Ink extends Tint {
  readonly path: Path;
  /** If the path is lines to stroke, and no region. */
  readonly pen?: LinePen;
}

/** Opacities that differ by less than one part in this many are the same. */
const OPACITY_STEPS = 1e4;

/** What shows of each paint. The opaque inks come first and do not overlap; the others go over them in order. */
export function visibleInks(items: readonly Item[], tolerance: number): Ink[] {
  const labels = new Map<string, Tint & { height: number }>();
  const labelsOf = (stack: readonly Tint[]): (Tint & { height: number })[] =>
    stack.map(({ swatch, opacity: exact }, i) => {
      const height = stack[0].opacity >= 1 ? i : i + 1;
      const key = `${height} ${swatch.order} ${Math.round(exact * OPACITY_STEPS)}`;
      const label = labels.get(key) ?? { swatch, opacity: exact, height };
      labels.set(key, label);
      return label;
    });
  return [...regionsBy(items, labelsOf, tolerance)]
    .sort(([a], [b]) => a.height - b.height || a.swatch.order - b.swatch.order || b.opacity - a.opacity)
    .map(([{ swatch, opacity }, path]) => ({ swatch, opacity, path }));
}
