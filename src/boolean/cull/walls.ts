// Dropping the edges in hidden cells leaves contours open. Walls round those cells close them again, with the weights
// that leave the winding number as it was outside, and make it 1 inside.
import type { KeySorter } from '../../geom/spatial/key-sorter.js';

/** A line that divides a cell. */
export class Divider {
  /** The axis on which it has one value. */
  readonly axis: number;
  readonly value: number;
  /** The winding number at its start. */
  winding = 0;
  /** Where edges cross it, and how each changes the winding number along it. */
  readonly crossings: number[] = [];
  readonly changes: number[] = [];
  /** Where the hidden cells beside it start and end, and the change there in how many run clockwise along it. */
  private readonly ends: number[] = [];
  private readonly turns: number[] = [];

  constructor(axis: number, value: number) {
    this.axis = axis;
    this.value = value;
  }

  /** Notes a hidden cell, which lies before the line or after it. */
  addSide(from: number, to: number, isBefore: boolean): void {
    const turn = isBefore === (this.axis === 0) ? 1 : -1;
    this.ends.push(from, to);
    this.turns.push(turn, -turn);
  }

  /** The greatest size of the winding number along it. */
  depth(sorter: KeySorter): number {
    const order = sortedOrder(sorter, this.crossings);
    let winding = this.winding;
    let depth = Math.abs(winding);
    for (let i = 0; i < this.changes.length; i++) {
      winding += this.changes[order[i]];
      depth = Math.max(depth, Math.abs(winding));
    }
    return depth;
  }

  /** Adds x0, y0, x1, y1 and the weight of each wall along it. */
  addWalls(sorter: KeySorter, walls: number[]): void {
    const { axis, value, crossings, changes, turns } = this;
    if (turns.length === 0) return;
    const places = crossings.concat(this.ends);
    const order = sortedOrder(sorter, places);
    let [winding, sides, weight, start] = [this.winding, 0, 0, 0];
    for (let i = 0; i < places.length; i++) {
      const event = order[i];
      const place = places[event];
      if (event < changes.length) winding += changes[event];
      else sides += turns[event - changes.length];
      if (sides * (1 - winding) === weight || (i + 1 < places.length && places[order[i + 1]] === place)) continue;
      if (weight !== 0 && axis === 0) walls.push(value, start, value, place, weight);
      else if (weight !== 0) walls.push(start, value, place, value, weight);
      weight = sides * (1 - winding);
      start = place;
    }
  }
}

function sortedOrder(sorter: KeySorter, values: readonly number[]): Int32Array {
  sorter.keysFor(values.length).set(values);
  return sorter.sort(values.length);
}
