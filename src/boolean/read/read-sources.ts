// Reads the operands' segments into working units, closing open subpaths, and gives each its reach.
import {
  type Bezier,
  blankBezier,
  clamp,
  greater,
  lesser,
  setCubic,
  setLine,
  setQuad,
  sweptArea,
} from '../../geom/curve/bezier.js';
import { CLOSE, CUBIC, coordCount, LINE, MOVE, QUAD } from '../../geom/stream/stream.js';
import type { Sources } from '../records/sources.js';
import { hullLower, hullUpper, upper } from '../records/spans.js';
import type { Part, Work } from '../records/work.js';

/** Snapping, flattening and tidying may each add about one reach of error, so a reach is this share of the tolerance. */
export const REACH_PER_TOLERANCE = 1 / 4;
/** Small segments and thin operands get a shorter reach, which keeps detail that is finer than the tolerance. */
export const REACH_PER_SIZE = 1 / 1024;
const REACH_PER_THICKNESS = 1 / 32;
/** An operand's area can cancel out, so its thickness may only shorten the reach this far. */
const THIN_REACH_PER_TOLERANCE = 1 / 256;
/** In cells. */
export const LEAST_REACH = 4;
/** A curve that runs beside another is cut until it is flat to its reach. This bounds the number of those pieces. */
const LEAST_CURVE_REACH_PER_SIZE = 2 ** -23;

const curve: Bezier = blankBezier();

/** Parts of one operand must follow each other. */
export function readSources({ sources, grid }: Work, parts: readonly Part[]): void {
  sources.count = 0;
  if (sources.controls.size > 0) sources.controls.clear();
  sources.reserve(parts.reduce((sum, { stream }) => sum + stream.verbs.length, 0));
  for (let i = 0, first = 0; i < parts.length; i++) {
    readPart(sources, parts[i], grid.scale);
    if (i + 1 < parts.length && parts[i + 1].operand === parts[i].operand) continue;
    setReaches(sources, first, grid.tolerance);
    first = sources.count;
  }
}

function readPart(sources: Sources, { stream, operand }: Part, scale: number): void {
  const { verbs, coords: p } = stream;
  let startX = 0;
  let startY = 0;
  let x = 0;
  let y = 0;
  for (let v = 0, i = 0; v <= verbs.length; v++) {
    const verb = v < verbs.length ? verbs[v] : CLOSE;
    const closes = verb === MOVE || verb === CLOSE;
    const next = i + coordCount(verb);
    const endX = closes ? startX : p[next - 2] * scale;
    const endY = closes ? startY : p[next - 1] * scale;
    if (verb === CUBIC)
      sources.add(
        setCubic(curve, x, y, p[i] * scale, p[i + 1] * scale, p[i + 2] * scale, p[i + 3] * scale, endX, endY),
        CUBIC,
        operand,
      );
    else if (verb === QUAD) {
      const source = sources.add(setQuad(curve, x, y, p[i] * scale, p[i + 1] * scale, endX, endY), QUAD, operand);
      sources.controls.set(source, [p[i], p[i + 1]]);
    } else if (endX !== x || endY !== y) sources.add(setLine(curve, x, y, endX, endY), LINE, operand);
    if (verb === MOVE) {
      startX = p[i] * scale;
      startY = p[i + 1] * scale;
    }
    x = closes ? startX : endX;
    y = closes ? startY : endY;
    i = next;
  }
}

/** For the operand whose sources start at `first`, and are the last. */
function setReaches(sources: Sources, first: number, tolerance: number): void {
  const { curves, reach, count } = sources;
  let area = 0;
  let perimeter = 0;
  for (let source = first; source < count; source++) {
    const c = sources.load(source, curve);
    const size = upper(hullUpper(c, 0) - hullLower(c, 0), hullUpper(c, 1) - hullLower(c, 1));
    area += sweptArea(c, curves[8 * first], curves[8 * first + 1]);
    perimeter += size;
    reach[source] = size;
  }
  const thickness = (2 * Math.abs(area)) / perimeter || 0;
  const wanted = clamp(
    thickness * REACH_PER_THICKNESS,
    tolerance * THIN_REACH_PER_TOLERANCE,
    tolerance * REACH_PER_TOLERANCE,
  );
  const operandReach = greater(wanted, LEAST_REACH);
  for (let source = first; source < count; source++) {
    const size = reach[source];
    const least = sources.verb[source] === LINE ? LEAST_REACH : greater(LEAST_REACH, size * LEAST_CURVE_REACH_PER_SIZE);
    reach[source] = greater(least, lesser(size * REACH_PER_SIZE, operandReach));
    sources.operandReach[source] = operandReach;
  }
}
