// Cuts a polyline at its corners and at the ends of its straight runs, into sections that are fitted one by one.
import { isCorner, straightRun, turnAt } from './landmarks.js';
import { keyPoints, Polyline } from './polyline.js';

/** A point at which one section ends and the next starts. */
export interface Cut {
  readonly point: number;
  readonly isCorner: boolean;
  /** Whether the section that starts here is straight. */
  startsStraight: boolean;
}

export interface Sections {
  readonly line: Polyline;
  readonly cuts: readonly Cut[];
}

export function openSections(line: Polyline, tolerance: number): Sections {
  const keys = keyPoints(line, 0, line.last, tolerance);
  return { line, cuts: cutsAmong(line, keys, tolerance) };
}

/** The ring's last point is its first. The sections are on three laps of it, so that each can look past its ends. */
export function closedSections(ring: Polyline, tolerance: number): Sections {
  const lap = ring.last;
  const line = new Polyline();
  for (let i = 0; i <= 3 * lap; i++) line.add(ring.xs[i % lap], ring.ys[i % lap]);
  const keys = keyPoints(ring, 0, lap, tolerance).slice(0, -1);
  // The start is a key point only by chance, and may split a straight run.
  const isIdle = keys.length > 2 && turnAt(line, lap) < 1e-9;
  const own = isIdle ? keys.slice(1) : keys;
  const all = cutsAmong(
    line,
    [0, 1, 2].flatMap((laps) => own.map((key) => key + laps * lap)),
    tolerance,
  );
  const cuts = all.filter(({ point }) => point >= lap && point < 2 * lap);
  const first = cuts[0] ?? { point: lap, isCorner: false, startsStraight: false };
  return { line, cuts: [first, ...cuts.slice(1), { ...first, point: first.point + lap }] };
}

function cutsAmong(line: Polyline, keys: readonly number[], tolerance: number): Cut[] {
  const corners = keys.map((_, k) => k === 0 || k === keys.length - 1 || isCorner(line, keys, k, tolerance));
  const cuts: Cut[] = [];
  const cutAt = (point: number, isCorner: boolean): Cut => {
    if (cuts[cuts.length - 1]?.point !== point) cuts.push({ point, isCorner, startsStraight: false });
    return cuts[cuts.length - 1];
  };
  const chordBeside = (k: number, other: number): number =>
    corners[k] ? Infinity : line.distance(keys[k], keys[other]);
  cutAt(keys[0], true);
  for (let k = 1; k < keys.length; k++) {
    const beside = Math.min(chordBeside(k - 1, k - 2), chordBeside(k, k + 1));
    const run = straightRun(line, keys[k - 1], keys[k], beside, tolerance);
    if (run) {
      cutAt(run[0], false).startsStraight = true;
      cutAt(run[1], run[1] === keys[k] && corners[k]);
    }
    if (corners[k]) cutAt(keys[k], true);
  }
  return cuts;
}
