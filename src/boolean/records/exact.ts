// Exact arithmetic on grid cells, which are given as column, row, column, row…

/** Whole numbers below this are exact in a double. */
const EXACT = 2 ** 53;
/** Cuts a double into two halves whose products are exact (Dekker 1971). */
const SPLITTER = 2 ** 27 + 1;
/** A quotient computed in doubles is good to this share of its size. Nearer to a cell's border, it is computed exactly. */
const QUOTIENT_ERROR = 2 ** -49;

/**
 * Twice the signed area of the triangle: positive if `c` is to the right of the way from `a` to `b`, on screen.
 * It is exact wherever a double can hold it, and else rounded.
 */
export function turn(cells: Float64Array, a: number, b: number, c: number): number {
  const column = cells[2 * a];
  const row = cells[2 * a + 1];
  return cross(cells[2 * b] - column, cells[2 * b + 1] - row, cells[2 * c] - column, cells[2 * c + 1] - row);
}

export function cross(ax: number, ay: number, bx: number, by: number): number {
  const left = ax * by;
  const right = ay * bx;
  return Math.abs(left) + Math.abs(right) < EXACT ? left - right : longCross(ax, ay, bx, by);
}

function longCross(ax: number, ay: number, bx: number, by: number): number {
  return ax * by - ay * bx + (productError(ax, by) - productError(ay, bx));
}

/** What rounding takes off a product. */
function productError(a: number, b: number): number {
  const highA = SPLITTER * a - (SPLITTER * a - a);
  const highB = SPLITTER * b - (SPLITTER * b - b);
  return highA * highB - a * b + highA * (b - highB) + (a - highA) * highB + (a - highA) * (b - highB);
}

/**
 * The column (axis 0) or row (axis 1) of the cell in which the chord from `a` to `b` crosses that from `c` to `d`.
 * `share` is how far along the first that is. Halves round up.
 */
export function crossingCell(
  cells: Float64Array,
  axis: number,
  a: number,
  b: number,
  c: number,
  d: number,
  share: number,
): number {
  const from = cells[2 * a + axis];
  const span = cells[2 * b + axis] - from;
  const offset = span * share;
  const nearest = Math.floor(offset + 0.5);
  const isClear = Math.abs(offset - nearest) < 0.5 - Math.abs(span) * QUOTIENT_ERROR;
  return from + (isClear ? nearest : exactOffset(cells, span, a, b, c, d));
}

function exactOffset(cells: Float64Array, span: number, a: number, b: number, c: number, d: number): number {
  const step = (from: number, to: number, axis: number): bigint =>
    BigInt(cells[2 * to + axis] - cells[2 * from + axis]);
  const distance = (vertex: number): bigint => {
    const area = step(c, d, 0) * step(c, vertex, 1) - step(c, d, 1) * step(c, vertex, 0);
    return area < 0 ? -area : area;
  };
  const whole = distance(a) + distance(b);
  // The floor of span · share + 1/2. Adding the span first keeps the numerator positive, where division rounds down.
  const lift = BigInt(Math.abs(span));
  return Number((BigInt(2 * span) * distance(a) + whole * (lift + lift + BigInt(1))) / (whole + whole) - lift);
}
