// Reads the operands' segments into working units, closing open subpaths, and cuts them into tame pieces.
import {
  blankBezier,
  clamp,
  hullMax,
  hullMin,
  setCubic,
  setLine,
  setQuad,
  sweptArea,
} from '../../geom/curve/bezier.js';
import type { Path } from '../../geom/path.js';
import { CLOSE, CUBIC, coordCount, LINE, MOVE, QUAD } from '../../geom/stream/stream.js';
import type { Grid } from '../records/grid.js';
import { Piece, refine } from '../records/piece.js';
import { Source } from '../records/source.js';
import { Vertex } from '../records/vertex.js';

/** Snapping, flattening and tidying may each add about one reach of error, so a reach is this share of the tolerance. */
const REACH_PER_TOLERANCE = 1 / 4;
/** Small segments and thin operands get a shorter reach, which keeps detail that is finer than the tolerance. */
const REACH_PER_SIZE = 1 / 1024;
const REACH_PER_THICKNESS = 1 / 32;
/** An operand's area can cancel out, so its thickness may only shorten the reach this far. */
const THIN_REACH_PER_TOLERANCE = 1 / 256;
/** In cells. */
const LEAST_REACH = 4;

export function readPieces(operands: readonly Path[], grid: Grid): Piece[] {
  const pieces: Piece[] = [];
  let count = 0;
  for (let operand = 0; operand < operands.length; operand++) {
    const sources = readSources(operands[operand], operand, count, grid.scale);
    count += sources.length;
    setReaches(sources, grid.tolerance);
    let start: Vertex | undefined;
    let from: Vertex | undefined;
    for (const source of sources) {
      const { curve: c, id } = source;
      if (!start || !from || from === start) start = from = new Vertex(c[0], c[1], id);
      const to: Vertex = c[6] === start.x && c[7] === start.y ? start : new Vertex(c[6], c[7], id);
      refine(new Piece(source, 0, 1, from, to, c.slice()), true, pieces);
      from = to;
    }
  }
  return pieces;
}

function readSources(path: Path, operand: number, firstId: number, scale: number): Source[] {
  const { verbs, coords: p } = path.geometry.stream;
  const sources: Source[] = [];
  let startX = 0;
  let startY = 0;
  let x = 0;
  let y = 0;
  for (let v = 0, i = 0; v <= verbs.length; v++) {
    const given = v < verbs.length ? verbs[v] : CLOSE;
    const closes = given === MOVE || given === CLOSE;
    const verb = closes ? LINE : given;
    const next = i + coordCount(given);
    const endX = closes ? startX : p[next - 2] * scale;
    const endY = closes ? startY : p[next - 1] * scale;
    if (verb !== LINE || endX !== x || endY !== y) {
      const curve = blankBezier();
      const control = verb === QUAD ? [p[i] * scale, p[i + 1] * scale] : undefined;
      if (verb === CUBIC)
        setCubic(curve, x, y, p[i] * scale, p[i + 1] * scale, p[i + 2] * scale, p[i + 3] * scale, endX, endY);
      else if (control) setQuad(curve, x, y, control[0], control[1], endX, endY);
      else setLine(curve, x, y, endX, endY);
      sources.push(new Source(firstId + sources.length, operand, verb, curve, control));
    }
    if (given === MOVE) {
      startX = p[i] * scale;
      startY = p[i + 1] * scale;
    }
    x = closes ? startX : endX;
    y = closes ? startY : endY;
    i = next;
  }
  return sources;
}

function setReaches(sources: Source[], tolerance: number): void {
  let area = 0;
  let perimeter = 0;
  for (const source of sources) {
    const { curve: c } = source;
    const size = Math.max(hullMax(c, 0) - hullMin(c, 0), hullMax(c, 1) - hullMin(c, 1));
    area += sweptArea(c, sources[0].curve[0], sources[0].curve[1]);
    perimeter += size;
    source.reach = size * REACH_PER_SIZE;
  }
  const thickness = (2 * Math.abs(area)) / perimeter || 0;
  const wanted = clamp(
    thickness * REACH_PER_THICKNESS,
    tolerance * THIN_REACH_PER_TOLERANCE,
    tolerance * REACH_PER_TOLERANCE,
  );
  const operandReach = Math.max(wanted, LEAST_REACH);
  for (const source of sources) {
    source.reach = clamp(source.reach, LEAST_REACH, operandReach);
    source.operandReach = operandReach;
  }
}
