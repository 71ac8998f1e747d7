// The region swept by a rectangular nib. While the path heads into one quadrant of the nib's frame, one corner of the
// nib draws the edge, so the outline is pieces of the path itself, moved, and sides of the nib between them. This is
// the convolution of path and nib. It winds round a point once for each separate time the nib covers it, so it has
// no holes however tight the bend (Guibas, Ramshaw and Stolfi 1983).

import { checkOptions, finite, nonNegative } from '../../geom/check.js';
import { cosine, sine } from '../../geom/curve/arcs.js';
import { type Bezier, blankBezier, extrema, hullLength, reversed, setLine, subCurve } from '../../geom/curve/bezier.js';
import { Path } from '../../geom/path.js';
import { type Chain, chainsOf, type Edge, writeEdge } from '../../geom/stream/edges.js';
import { LINE, StreamWriter } from '../../geom/stream/stream.js';
import type { PointLike } from '../../geom/types.js';
import { type PathLike, toPath } from '../../parse/to-path.js';
import type { Stroke } from '../style.js';

export interface CalligraphyStrokeOptions {
  /** The breadth of the nib, which makes the thick strokes. Default 1. */
  width?: number;
  /** The thickness of the nib, which makes the thin strokes. Default: a fifth of `width`. */
  thickness?: number;
  /** The slant of the nib's edge, in degrees anticlockwise on screen. Default 35. */
  angle?: number;
}

/** A subpath shorter than this share of the width is a dot. */
const DOT_LENGTH = 1 / 50;
/** A turn this close to an end of a curve or to another turn, in t, moves nothing that a double can show. */
const LEAST_PIECE = 1e-8;

interface Nib {
  /** The unit direction of its edge. */
  readonly dx: number;
  readonly dy: number;
  /** For each quadrant of travel, clockwise from the edge's direction, the corner on the left. */
  readonly corners: PointLike[];
}

interface Piece extends Edge {
  readonly quadrant: number;
}

/** Draws with a broad nib held at a fixed angle. A dot becomes a diamond. */
export function calligraphyStroke(options: CalligraphyStrokeOptions = {}): Stroke {
  const { width = 1, thickness = width / 5, angle = 35 } = checkOptions(options);
  const nib = nibOf(nonNegative('width', width), nonNegative('thickness', thickness), finite('angle', angle));
  // One touch of a thin nib would hardly show, so a dot is the largest square within the nib's breadth.
  const dotNib = nibOf(width * Math.SQRT1_2, Math.max(thickness, width * Math.SQRT1_2), angle);
  return (path: PathLike): Path => {
    const writer = new StreamWriter();
    const { stream } = toPath(path).geometry;
    for (const chain of width > 0 ? chainsOf(stream) : []) {
      const isDot = chain.edges.reduce((sum, { curve }) => sum + hullLength(curve), 0) <= DOT_LENGTH * width;
      writeSweep(writer, piecesOf(chain, nib), isDot ? dotNib : nib);
    }
    return Path.fromStream(writer.finish());
  };
}

function nibOf(width: number, thickness: number, degrees: number): Nib {
  const radians = (-(degrees % 360) * Math.PI) / 180;
  const [dx, dy] = [cosine(radians), sine(radians)];
  const corner = (along: number, across: number): PointLike => ({
    x: (along * width * dx - across * thickness * dy) / 2,
    y: (along * width * dy + across * thickness * dx) / 2,
  });
  return { dx, dy, corners: [corner(1, -1), corner(1, 1), corner(-1, 1), corner(-1, -1)] };
}

/** Cuts the subpath wherever it runs parallel to a side of the nib. There is always one piece at least. */
function piecesOf({ edges }: Chain, nib: Nib): Piece[] {
  const pieces: Piece[] = [];
  const add = (verb: number, curve: Bezier): void => {
    const [, , , , , , along, across] = inNibFrame(curve, nib);
    const quadrant = across >= 0 ? (along >= 0 ? 0 : 1) : along < 0 ? 2 : 3;
    if (along || across) pieces.push({ verb, curve, quadrant });
  };
  for (const { verb, curve } of edges) {
    let from = 0;
    for (const to of verb === LINE ? [] : turnsOf(inNibFrame(curve, nib))) {
      if (to < from + LEAST_PIECE || to > 1 - LEAST_PIECE) continue;
      add(verb, subCurve(curve, from, to));
      from = to;
    }
    add(verb, from ? subCurve(curve, from, 1) : curve);
  }
  const [x, y] = edges[0].curve;
  return pieces.length ? pieces : [{ verb: LINE, curve: setLine(blankBezier(), x, y, x, y), quadrant: 0 }];
}

/** The curve along and across the nib, from its own start. */
function inNibFrame(c: Bezier, { dx, dy }: Nib): Bezier {
  const turned = blankBezier();
  for (let i = 0; i < 8; i += 2) {
    turned[i] = (c[i] - c[0]) * dx + (c[i + 1] - c[1]) * dy;
    turned[i + 1] = (c[i + 1] - c[1]) * dx - (c[i] - c[0]) * dy;
  }
  return turned;
}

const roots: Float64Array = /* @__PURE__ */ new Float64Array(2);

function turnsOf(c: Bezier): number[] {
  const turns: number[] = [];
  for (let axis = 0; axis < 2; axis++) for (let i = extrema(c, axis, roots); i-- > 0; ) turns.push(roots[i]);
  return turns.sort((a, b) => a - b);
}

/** Along the left of the pieces, then along the left of their reverse. A closed subpath needs nothing more. */
function writeSweep(writer: StreamWriter, pieces: Piece[], { corners }: Nib): void {
  const back = pieces.map(({ verb, curve, quadrant }) => ({ verb, curve: reversed(curve), quadrant: quadrant ^ 2 }));
  const round = pieces.concat(back.reverse());
  round.forEach(({ verb, curve, quadrant }, i) => {
    const { x, y } = corners[quadrant];
    const moved = curve.map((value, k) => value + (k % 2 ? y : x));
    if (i === 0) writer.moveTo(moved[0], moved[1]);
    if (moved[6] !== writer.x || moved[7] !== writer.y) writeEdge(writer, verb, moved);
    const next = round[(i + 1) % round.length].quadrant;
    // Halfway round, clockwise is always safe: at worst it covers the nib's own print once more.
    const step = (next - quadrant + 4) % 4 === 3 ? 3 : 1;
    for (let corner = quadrant; corner !== next; ) {
      corner = (corner + step) % 4;
      writer.lineTo(curve[6] + corners[corner].x, curve[7] + corners[corner].y);
    }
  });
  writer.closeContour();
}
