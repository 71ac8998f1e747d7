// Finds where an operand is surely filled. Space is halved again and again, and the winding number at a corner is carried
// down. If the edges in a cell are too few to bring that to zero, none of them can show. A point on a dividing line
// belongs to the cell after it.

import { greater, lesser } from '../../geom/curve/bezier.js';
import { KeySorter } from '../../geom/spatial/key-sorter.js';
import { NONE } from '../records/riders.js';
import type { Sources } from '../records/sources.js';
import { END, END_SIDE, FRAGMENT, Fragments, SOURCE, START, START_SIDE } from './fragments.js';
import { Divider } from './walls.js';

/** A cell with up to this many fragments is not divided. */
const FEW = 14;
/** Nor is one that is nowhere deeper than this along a line that this share of its fragments cross. */
const SHALLOW = 4;
const TYPICAL = 1 / 4;
/** Nor one whose dividing has multiplied the pairs of fragments by this much, as along a bundle of near copies. */
const MOST_WASTE = 64;
/** Nor one that has kept this share of its fragments for so many levels, as round a point that many edges share. */
const STALLED = 0.8;
const MOST_STALLS = 5;
const MAX_DEPTH = 64;

interface Cell {
  /** Its fragments are the top of the stack from here. */
  readonly start: number;
  /** The lines on its left, top, right and bottom. */
  readonly sides: readonly Divider[];
  /** At its top left corner. */
  readonly winding: number;
  readonly waste: number;
  readonly depth: number;
  /** The count of fragments when it last fell by much, and how many levels ago that was. */
  readonly peak: number;
  readonly stalls: number;
}

export class Culling {
  /** What may show. */
  readonly kept: Fragments;
  /** The ends and the weight of each. */
  readonly walls: number[] = [];
  private readonly stack: Fragments;
  private readonly sources: Sources;
  private readonly sorter = new KeySorter();

  constructor(sources: Sources, members: readonly number[], hidesEdges: boolean) {
    this.sources = sources;
    this.kept = new Fragments(sources);
    this.stack = new Fragments(sources);
    this.stack.reserve(FRAGMENT * members.length);
    for (const source of members) this.stack.addSource(source);
    const sides = [-Infinity, -Infinity, Infinity, Infinity].map((value, i) => new Divider(i % 2, value));
    if (hidesEdges) this.visit({ start: 0, sides, winding: 0, waste: 1, depth: 0, peak: Infinity, stalls: 0 });
    else this.keep(0);
  }

  /** Pops the cell's fragments. */
  private visit(cell: Cell): void {
    const { stack } = this;
    const { start, sides } = cell;
    const count = (stack.top - start) / FRAGMENT;
    if (this.isHidden(cell)) {
      for (let i = 0; i < 4; i++) sides[i].addSide(sides[1 - (i % 2)].value, sides[3 - (i % 2)].value, i >= 2);
    } else if (count <= FEW || cell.waste > MOST_WASTE || cell.stalls > MOST_STALLS || cell.depth >= MAX_DEPTH)
      this.keep(start);
    else this.divide(cell, count);
    stack.top = start;
  }

  /** Any point is reached from the corner by going down the left side and then to the right, which crosses each fragment once at most. */
  private isHidden({ start, winding }: Cell): boolean {
    const { values: f, top } = this.stack;
    const { weight } = this.sources;
    let margin = Math.abs(winding);
    for (let at = start; at < top && margin > 0; at += FRAGMENT) {
      const change = winding > 0 ? weight[f[at + SOURCE]] : -weight[f[at + SOURCE]];
      const lowers =
        change > 0
          ? f[at + END + 1] > f[at + START + 1] || f[at + END_SIDE] === 1
          : f[at + END + 1] < f[at + START + 1] || f[at + START_SIDE] === 1;
      if (lowers) margin -= Math.abs(change);
    }
    return margin > 0;
  }

  private keep(start: number): void {
    const { stack, kept } = this;
    kept.reserve(stack.top - start);
    for (let at = start; at < stack.top; at += FRAGMENT) kept.push(stack.values, at);
  }

  private divide(cell: Cell, count: number): void {
    const { stack, sorter } = this;
    const { start, sides, winding, depth } = cell;
    const divider = this.dividerOf(start);
    if (!divider) {
      this.keep(start);
      return;
    }
    const { axis } = divider;
    divider.winding = winding + this.changeAlongSide(start, divider);
    const middle = this.partition(start, divider);
    if (divider.crossings.length >= TYPICAL * count && divider.depth(sorter) <= SHALLOW) {
      this.keep(start);
      return;
    }
    const [before, after] = [middle - start, stack.top - middle].map((room) => room / FRAGMENT / count);
    const waste = Math.max(1, cell.waste * (before * before + after * after));
    const half = (side: number): Divider[] => sides.map((line, i) => (i === side ? divider : line));
    const isStalled = count > STALLED * cell.peak;
    const inner = {
      waste,
      depth: depth + 1,
      peak: isStalled ? cell.peak : count,
      stalls: isStalled ? cell.stalls + 1 : 0,
    };
    this.visit({ start: middle, sides: half(axis), winding: divider.winding, ...inner });
    this.visit({ start, sides: half(axis + 2), winding, ...inner });
    divider.addWalls(sorter, this.walls);
  }

  /** Through the mean of the fragments, on the axis where it crosses fewer. */
  private dividerOf(start: number): Divider | undefined {
    const { values: f, top } = this.stack;
    const [across, down] = [0, 1].map((axis) => {
      let [least, most, sum, spans] = [Infinity, -Infinity, 0, 0];
      for (let at = start + axis; at < top; at += FRAGMENT) {
        least = lesser(least, lesser(f[at + START], f[at + END]));
        most = greater(most, greater(f[at + START], f[at + END]));
        sum += f[at + START] + f[at + END];
        spans += Math.abs(f[at + END] - f[at + START]);
      }
      const value = lesser((sum * FRAGMENT) / (2 * (top - start)), most);
      return { value, crossings: value > least ? spans / (most - least) : Infinity };
    });
    if (down.crossings < across.crossings) return new Divider(1, down.value);
    return across.crossings < Infinity ? new Divider(0, across.value) : undefined;
  }

  /** How the winding number changes from the cell's corner to the start of a divider. */
  private changeAlongSide(start: number, { axis, value }: Divider): number {
    const { values: f, top } = this.stack;
    const { weight } = this.sources;
    const side = 2 - axis;
    let entering = 0;
    for (let at = start; at < top; at += FRAGMENT) {
      if (f[at + START_SIDE] === side && f[at + START + axis] < value) entering += weight[f[at + SOURCE]];
      if (f[at + END_SIDE] === side && f[at + END + axis] < value) entering -= weight[f[at + SOURCE]];
    }
    return axis === 0 ? -entering : entering;
  }

  /** Cuts the fragments that cross, and moves those after the line to the top of the stack. Returns where they start. */
  private partition(start: number, divider: Divider): number {
    const { stack } = this;
    const { axis, value } = divider;
    const end = stack.top;
    stack.reserve(end - start + FRAGMENT);
    const { values: f } = stack;
    let middle = start;
    for (let at = start; at < end; at += FRAGMENT) {
      const startsBefore = f[at + START + axis] < value;
      const endsBefore = f[at + END + axis] < value;
      const copy = startsBefore && endsBefore ? NONE : stack.push(f, at);
      if (startsBefore !== endsBefore) {
        const [first, second] = startsBefore ? [at, copy] : [copy, at];
        const weight = this.sources.weight[f[at + SOURCE]];
        divider.crossings.push(stack.split(first, second, axis, value));
        divider.changes.push(startsBefore === (axis === 0) ? weight : -weight);
        f[first + END_SIDE] = startsBefore ? 0 : axis + 1;
        f[second + START_SIDE] = startsBefore ? axis + 1 : 0;
      } else if (!startsBefore) continue;
      if (middle < at) for (let i = 0; i < FRAGMENT; i++) f[middle + i] = f[at + i];
      middle += FRAGMENT;
    }
    f.copyWithin(middle, end, stack.top);
    stack.top -= end - middle;
    return middle;
  }
}
