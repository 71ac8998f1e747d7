// Cuts a picture into regions by the paint that shows there. All fills, clips and masks go into one boolean, which tells for
// each face which of them cover it, so neighbouring regions share their borders exactly.

import { classifyRegions, type Path, type Rect, union } from 'pathwright';
import { checkSpan } from '../geometry/span.js';
import { fade, lay } from './compositing.js';
import { boxOfItems, type Coverage, type Fill, type Group, type Item, isFill, type Tint } from './picture.js';

/** An operand of the boolean: a region of a fill, or of a group's coverage. */
type Operand = { readonly scope: Scope } & ({ readonly fill: Fill } | { readonly part: Coverage });

/** A group at its place in the picture. */
interface Scope {
  readonly group: Group;
  readonly outer: Scope | undefined;
  readonly depth: number;
}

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
  const operands: Operand[] = [];
  const add = (path: Path, operand: Operand): void => {
    paths.push(checkSpan(path, tolerance));
    operands.push(operand);
  };
  const visit = (group: Group, outer: Scope | undefined): void => {
    const scope = { group, outer, depth: outer ? outer.depth + 1 : 0 };
    for (const part of group.coverage ?? []) add(part.path, { scope, part });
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
    const stack = stackOf(covering.map((index) => operands[index]));
    return stack.length > 0 ? labelsOf(stack) : [];
  };
  return classifyRegions(paths, labelsAt, { tolerance });
}

/** The paint at a point that these operands cover. They are in painting order, with each group's coverage before its content. */
function stackOf(covering: readonly Operand[]): readonly Tint[] {
  const open: { scope: Scope; stack: Tint[]; passed: number }[] = [];
  const closeTo = (depth: number): void => {
    while (open.length > depth + 1) {
      const { scope, stack, passed } = open.pop() as (typeof open)[number];
      if (passed > 0)
        for (const tint of fade(stack, passed * scope.group.opacity)) lay(open[open.length - 1].stack, tint);
    }
  };
  const enter = (scope: Scope): void => {
    if (open[scope.depth]?.scope === scope) closeTo(scope.depth);
    else {
      if (scope.outer) enter(scope.outer);
      open.push({ scope, stack: [], passed: scope.group.coverage ? 0 : 1 });
    }
  };
  let last: Fill | undefined;
  for (const operand of covering) {
    enter(operand.scope);
    if ('part' in operand) open[open.length - 1].passed = operand.part.alpha;
    else if (operand.fill !== last) {
      last = operand.fill;
      lay(open[open.length - 1].stack, last);
    }
  }
  closeTo(0);
  return open[0].stack;
}

/** The same picture in fewer fills, with fewer hidden edges. */
function condensed(items: readonly Item[], tolerance: number): Item[] {
  const result: Item[] = [];
  let run: Fill[] = [];
  const endRun = (): void => {
    for (const fill of flattened(joined(run), tolerance)) result.push(fill);
    run = [];
  };
  for (const item of items) {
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
