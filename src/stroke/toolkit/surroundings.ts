// What a stroke that strays from its path, and the drawing that the path is part of, need to know of each other. It is
// attached to the path, so that it passes through whatever functions a user has wrapped the stroke in.
import type { Matrix } from '../../geom/matrix.js';
import type { Path } from '../../geom/path.js';

export interface Member {
  readonly path: Path;
  /** From the path's units to the drawing's. */
  readonly matrix: Matrix;
  /** Of its line, in the drawing's units. */
  readonly width: number;
}

export interface Surroundings {
  /** All the drawing's shapes, as the same list for each of them, and the path's own place in that. */
  drawing?(): { readonly members: readonly Member[]; readonly own: Member | undefined };
  /** In the path's units, a length in the file that comes out: a real one such as `2mm`, or a percentage of the page. */
  measure(length: string): number;
  /** Takes the line that was really drawn, for the shape's fill to follow. A shape with no fill does not ask. */
  readonly follow?: (line: Path) => void;
}

const KEY: symbol = /* @__PURE__ */ Symbol.for('pathwright.surroundings');

/** The path must be one that nothing else holds. */
export function surround(path: Path, surroundings: Surroundings): Path {
  if (!tableOf(path)) Object.defineProperty(path.constructor, KEY, { value: new WeakMap() });
  tableOf(path)?.set(path, surroundings);
  return path;
}

export function surroundingsOf(path: Path): Surroundings | undefined {
  return tableOf(path)?.get(path);
}

/** It hangs on the class, which the package's entries share. Each has its own copy of this module. */
function tableOf(path: Path): WeakMap<Path, Surroundings> | undefined {
  return Reflect.get(path.constructor, KEY);
}

/** What an effect makes of a path. The shape's fill follows that. */
export function followed(path: Path, effect: (path: Path) => Path): Path {
  const line = effect(path);
  surroundingsOf(path)?.follow?.(line);
  return line;
}
