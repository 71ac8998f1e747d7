// Cuts a picture into regions by the paint that shows there. All coats and veils go into one boolean, which tells for
// each face which of them cover it, so neighbouring regions share their borders exactly.

import { classifyRegions, type Path, type Rect, union } from 'pathwright';
import { checkSpan } from '../geometry/span.js';
import { fade, lay } from './films.js';
import { boxOfItems, type Coat, type Film, type Group, type Item, isCoat, type Level } from './picture.js';

/** An operand of the boolean: a region of a coat, or a level of a veil. */
type Operand = { readonly scope: Scope } & ({ readonly coat: Coat } | { readonly level: Level });

/** A group at its place in the picture. */
interface Scope {
  readonly group: Group;
  readonly outer: Scope | undefined;
  readonly depth: number;
}

/** More regions of one coat than this are united first, which the engine does without finding hidden crossings. */
const FEW_REGIONS = 16;
/** A longer run of opaque coats is flattened part by part, if they lie this deep on average. */
const FEW_COATS = 32;
const SHALLOW = 4;
const PARTS = 4;

export function regionsBy<Label>(
  items: readonly Item[],
  labelsOf: (stack: readonly Film[]) => readonly Label[],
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
    for (const level of group.veil ?? []) add(level.path, { scope, level });
    for (const item of condensed(group.items, tolerance)) {
      if (!isCoat(item)) visit(item, scope);
      else if (item.regions.length > FEW_REGIONS)
        add(
          union(
            item.regions.map((region) => checkSpan(region, tolerance)),
            { tolerance },
          ),
          { scope, coat: item },
        );
      else for (const region of item.regions) add(region, { scope, coat: item });
    }
  };
  visit({ items, opacity: 1 }, undefined);
  const labelsAt = (covering: readonly number[]): readonly Label[] => {
    const stack = stackOf(covering.map((index) => operands[index]));
    return stack.length > 0 ? labelsOf(stack) : [];
  };
  return classifyRegions(paths, labelsAt, { tolerance });
}

/** The paint at a point that these operands cover. They are in painting order, with each veil before its content. */
function stackOf(covering: readonly Operand[]): readonly Film[] {
  const open: { scope: Scope; stack: Film[]; passed: number }[] = [];
  const closeTo = (depth: number): void => {
    while (open.length > depth + 1) {
      const { scope, stack, passed } = open.pop() as (typeof open)[number];
      if (passed > 0)
        for (const film of fade(stack, passed * scope.group.opacity)) lay(open[open.length - 1].stack, film);
    }
  };
  const enter = (scope: Scope): void => {
    if (open[scope.depth]?.scope === scope) closeTo(scope.depth);
    else {
      if (scope.outer) enter(scope.outer);
      open.push({ scope, stack: [], passed: scope.group.veil ? 0 : 1 });
    }
  };
  let last: Coat | undefined;
  for (const operand of covering) {
    enter(operand.scope);
    if ('level' in operand) open[open.length - 1].passed = operand.level.value;
    else if (operand.coat !== last) {
      last = operand.coat;
      lay(open[open.length - 1].stack, last);
    }
  }
  closeTo(0);
  return open[0].stack;
}

/** The same picture in fewer coats, with fewer hidden edges. */
function condensed(items: readonly Item[], tolerance: number): Item[] {
  const result: Item[] = [];
  let run: Coat[] = [];
  const endRun = (): void => {
    for (const coat of flattened(joined(run), tolerance)) result.push(coat);
    run = [];
  };
  for (const item of items) {
    if (isCoat(item) && item.opacity >= 1) run.push(item);
    else {
      endRun();
      result.push(item);
    }
  }
  endRun();
  return result;
}

/** Opaque coats of one pigment that follow each other are one coat. */
function joined(run: readonly Coat[]): Coat[] {
  const coats: (Coat & { regions: Path[] })[] = [];
  for (const coat of run) {
    if (coats[coats.length - 1]?.pigment !== coat.pigment) coats.push({ ...coat, regions: [] });
    for (const region of coat.regions) coats[coats.length - 1].regions.push(region);
  }
  return coats;
}

/** A deep pile has far more crossings than show. Flattening its parts first hides most before they are found. */
function flattened(run: Coat[], tolerance: number): Coat[] {
  if (run.length <= FEW_COATS) return run;
  const areaOf = (box: Rect | undefined): number => (box ? box.width * box.height : 0);
  const covered = run.reduce(
    (sum, { regions }) => regions.reduce((more, region) => more + areaOf(region.bounds()), sum),
    0,
  );
  if (covered <= SHALLOW * areaOf(boxOfItems(run))) return run;
  const size = Math.ceil(run.length / PARTS);
  return Array.from({ length: PARTS }, (_, i) => run.slice(i * size, (i + 1) * size)).flatMap((part) =>
    Array.from(
      regionsBy(part, ([{ pigment }]) => [pigment], tolerance),
      ([pigment, path]) => ({ ...part[0], pigment, regions: [path] }),
    ),
  );
}

export interface Layer extends Film {
  readonly path: Path;
}

/** Opacities that differ by less than one part in this many are the same. */
const OPACITY_STEPS = 1e4;

/** What shows of each paint. The opaque layers come first and do not overlap; the others go over them in order. */
export function visibleLayers(items: readonly Item[], tolerance: number): Layer[] {
  const labels = new Map<string, Film & { height: number }>();
  const labelsOf = (stack: readonly Film[]): (Film & { height: number })[] =>
    stack.map(({ pigment, opacity: exact }, i) => {
      const height = stack[0].opacity >= 1 ? i : i + 1;
      const key = `${height} ${pigment.order} ${Math.round(exact * OPACITY_STEPS)}`;
      const label = labels.get(key) ?? { pigment, opacity: exact, height };
      labels.set(key, label);
      return label;
    });
  return [...regionsBy(items, labelsOf, tolerance)]
    .sort(([a], [b]) => a.height - b.height || a.pigment.order - b.pigment.order || b.opacity - a.opacity)
    .map(([{ pigment, opacity }, path]) => ({ pigment, opacity, path }));
}
