// The private storage of a path, and the writer that fills it.
import { finite } from '../check.js';
import type { Segment } from '../types.js';

export const MOVE = 0;
export const LINE = 1;
export const QUAD = 2;
export const CUBIC = 3;
export const CLOSE = 4;

/**
 * Guarantees: every coordinate is finite; every subpath starts with MOVE, so a segment starts at the two
 * coordinates before its own; CLOSE is followed by MOVE or by nothing; neither array changes.
 */
export interface Stream {
  readonly verbs: Uint8Array;
  readonly coords: Float64Array;
}

export function coordCount(verb: number): number {
  return verb === MOVE ? 2 : verb === CLOSE ? 0 : 2 * verb;
}

export function hasCurves({ verbs }: Stream): boolean {
  return verbs.includes(CUBIC) || verbs.includes(QUAD);
}

export function* segmentsOf({ verbs, coords: c }: Stream): Generator<Segment, void, undefined> {
  let i = 0;
  for (const verb of verbs) {
    if (verb === CLOSE) yield { type: 'close' };
    else if (verb === QUAD) yield { type: 'quadTo', x1: c[i], y1: c[i + 1], x: c[i + 2], y: c[i + 3] };
    else if (verb === CUBIC)
      yield { type: 'cubicTo', x1: c[i], y1: c[i + 1], x2: c[i + 2], y2: c[i + 3], x: c[i + 4], y: c[i + 5] };
    else yield { type: verb === MOVE ? 'moveTo' : 'lineTo', x: c[i], y: c[i + 1] };
    i += coordCount(verb);
  }
}

/** Collects segments without checking them one by one. Callers start with `moveTo`. */
export class StreamWriter {
  verbCount = 0;
  coordCount = 0;
  /** The current point. */
  x = 0;
  y = 0;
  private startX = 0;
  private startY = 0;
  private verbs = new Uint8Array(32);
  private coords = new Float64Array(6 * 32);

  moveTo(x: number, y: number): void {
    this.startX = x;
    this.startY = y;
    this.append(MOVE, x, y);
  }

  lineTo(x: number, y: number): void {
    this.reopen();
    this.append(LINE, x, y);
  }

  quadTo(x1: number, y1: number, x: number, y: number): void {
    this.reopen();
    const at = this.append(QUAD, x, y);
    this.coords[at] = x1;
    this.coords[at + 1] = y1;
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.reopen();
    const at = this.append(CUBIC, x, y);
    const { coords } = this;
    coords[at] = x1;
    coords[at + 1] = y1;
    coords[at + 2] = x2;
    coords[at + 3] = y2;
  }

  /** Does nothing unless a subpath is open. */
  close(): void {
    if (this.verbCount === 0 || this.verbs[this.verbCount - 1] === CLOSE) return;
    if (this.verbCount === this.verbs.length) this.grow();
    this.verbs[this.verbCount++] = CLOSE;
    this.x = this.startX;
    this.y = this.startY;
  }

  /** Closes the subpath, in place of a last line that leads back to its start. */
  closeContour(): void {
    if (this.verbs[this.verbCount - 1] === LINE && this.x === this.startX && this.y === this.startY)
      this.truncate(this.verbCount - 1);
    this.close();
  }

  /** Writes one segment, whose coordinates start at `c[i]`. */
  write(verb: number, c: ArrayLike<number>, i: number): void {
    if (verb === MOVE) this.moveTo(c[i], c[i + 1]);
    else if (verb === LINE) this.lineTo(c[i], c[i + 1]);
    else if (verb === QUAD) this.quadTo(c[i], c[i + 1], c[i + 2], c[i + 3]);
    else if (verb === CUBIC) this.cubicTo(c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5]);
    else this.close();
  }

  writeStream({ verbs, coords }: Stream): void {
    for (let v = 0, i = 0; v < verbs.length; i += coordCount(verbs[v++])) this.write(verbs[v], coords, i);
  }

  /** A line, unless it would have no length. */
  lineToUnlessThere(x: number, y: number): void {
    if (x !== this.x || y !== this.y) this.lineTo(x, y);
  }

  /** Keeps only the first `verbCount` segments. The next segment written must be a move or a close. */
  truncate(verbCount: number): void {
    if (verbCount === 0) this.verbCount = this.coordCount = this.x = this.y = 0;
    while (this.verbCount > verbCount) this.coordCount -= coordCount(this.verbs[--this.verbCount]);
  }

  /** Whether the coordinates from index `first` on are all finite. */
  isFiniteFrom(first: number): boolean {
    for (let i = first; i < this.coordCount; i++) if (!Number.isFinite(this.coords[i])) return false;
    return true;
  }

  finish(): Stream {
    const coords = this.coords.slice(0, this.coordCount);
    checkComputed(coords);
    return { verbs: this.verbs.slice(0, this.verbCount), coords };
  }

  /** Drawing after a close starts a new subpath where the last one started. */
  private reopen(): void {
    if (this.verbs[this.verbCount - 1] === CLOSE) this.append(MOVE, this.startX, this.startY);
  }

  /** Adds a verb and its end point, and returns the index of its first coordinate. */
  private append(verb: number, x: number, y: number): number {
    if (this.verbCount === this.verbs.length) this.grow();
    const at = this.coordCount;
    const end = at + coordCount(verb);
    this.verbs[this.verbCount++] = verb;
    // Adding 0 turns -0 into 0.
    this.coords[end - 2] = this.x = x + 0;
    this.coords[end - 1] = this.y = y + 0;
    this.coordCount = end;
    return at;
  }

  private grow(): void {
    const { verbs, coords } = this;
    this.verbs = new Uint8Array(verbs.length * (verbs.length < 4096 ? 4 : 2));
    this.coords = new Float64Array(6 * this.verbs.length);
    this.verbs.set(verbs);
    this.coords.set(coords.subarray(0, this.coordCount));
  }
}

export function largestMagnitude(coords: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < coords.length; i++) largest = Math.max(largest, Math.abs(coords[i]));
  return largest;
}

/** Finite input can still overflow, under a huge transform for one. */
export function checkComputed(coords: Float64Array): void {
  for (let i = 0; i < coords.length; i++) if (!Number.isFinite(coords[i])) finite('A computed coordinate', coords[i]);
}
