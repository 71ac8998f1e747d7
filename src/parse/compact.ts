// A function and not a method of Path, so that bundles which never write path data can leave it out.

import { round } from '../geom/stream/decimal-text.js';
import { type FormatOptions, LETTERS, scaleOf } from '../geom/stream/format.js';
import { roundedStream, withoutCollapsed } from '../geom/stream/rounding.js';
import { CLOSE, CUBIC, coordCount, LINE, MOVE, QUAD } from '../geom/stream/stream.js';
import { PackedText } from './packed-text.js';
import { type PathLike, toPath } from './to-path.js';

const values: Float64Array = new Float64Array(6);
const offsets: Float64Array = new Float64Array(6);

/** Path data like `toString`'s, with relative commands, shorthands and packed numbers wherever they are shorter. */
export function compactPathData(path: PathLike, options: FormatOptions = {}): string {
  const { stream } = toPath(path).geometry;
  const scale = scaleOf(options);
  const rounded = roundedStream(stream, scale);
  const { verbs, coords: c } = options.isRegion ? withoutCollapsed(rounded, stream, scale) : rounded;
  const text = new PackedText(scale);
  /** Whether the control point at `c[i]` is the mirror image of the one at `c[from]` in the current point. */
  const mirrors = (i: number, from: number): boolean =>
    round(2 * c[i - 2] - c[from], scale) === c[i] && round(2 * c[i - 1] - c[from + 1], scale) === c[i + 1];

  // `point` and `start` are where the current point and the start of the subpath lie in `c`.
  for (let v = 0, i = 0, point = 0, start = 0; v < verbs.length; i += coordCount(verbs[v++])) {
    const verb = verbs[v];
    let letter = LETTERS[verb];
    let first = i;
    let end = i + coordCount(verb);
    if (verb === LINE && c[i + 1] === c[point + 1]) {
      letter = 'H';
      end--;
    } else if (verb === LINE && c[i] === c[point]) {
      letter = 'V';
      first++;
    } else if ((verb === QUAD || verb === CUBIC) && mirrors(i, verbs[v - 1] === verb ? i - 4 : point)) {
      letter = verb === QUAD ? 'T' : 'S';
      first += 2;
    }
    // Offsets are taken between rounded points, so errors do not add up; and are used only if they read back right.
    let readsBack = v > 0;
    for (let k = first; k < end; k++) {
      const origin = c[point + (k & 1)];
      const offset = round(c[k] - origin, scale);
      values[k - first] = c[k];
      offsets[k - first] = offset;
      if (round(origin + offset, scale) !== c[k]) readsBack = false;
    }
    const count = end - first;
    const lower = letter.toLowerCase();
    if (readsBack && text.lengthOf(lower, offsets, count) <= text.lengthOf(letter, values, count))
      text.add(lower, offsets, count);
    else text.add(letter, values, count);
    if (verb === MOVE) start = i;
    point = verb === CLOSE ? start : i + coordCount(verb) - 2;
  }
  return text.finish();
}
