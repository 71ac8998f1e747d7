// What a stroke that strays from its path, and the drawing that the path is part of, need to know of each other. It is
// attached to the path, so that it passes through whatever functions a user has wrapped the stroke in.
import type { Matrix } from '../../geom/matrix.js';
import type { Path } from '../../geom/path.js';

/** Shapes that meet, and so have to stray together. */
export interface Figure {
  /** From the path's units to the drawing's, which the rest is in. */
  readonly matrix: Matrix;
  /** The usual size of its shapes, and the usual width of their lines. */
  readonly size: number;
  readonly width: number;
}

export interface Surroundings {
  /** Undefined for a shape that meets no other. */
  figure(): Figure | undefined;
  /** Takes the line that was really drawn, for the shape's fill to follow. A shape with no fill does not ask. */
  readonly follow?: (line: Path) => void;
}

/** Each entry of the package has its own copy of this module. */
const KEY: symbol = /* @__PURE__ */ Symbol.for('pathwright.surroundings');

/** The path must be one that nothing else holds. */
export function surround(path: Path, surroundings: Surroundings): Path {
  Reflect.set(path.geometry, KEY, surroundings);
  return path;
}

export function surroundingsOf(path: Path): Surroundings | undefined {
  return Reflect.get(path.geometry, KEY);
}
