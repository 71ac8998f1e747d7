/** The most pieces that a style may add to one path: half periods, hatch lines, stamps or stretches of wobble. */
const MAX_PIECES = 1e6;

/** Refuses work that would explode, naming the option that asks for it. */
export function checkPieceCount(
  count: number,
  pieces: string,
  option: string,
  value: number,
  limit: number = MAX_PIECES,
): void {
  if (!(count <= limit))
    throw new RangeError(`${option} ${value} would make more than ${limit} ${pieces}, which is the limit`);
}
