// Takes a path apart into operands. Under evenodd it is the xor of its contours. Under nonzero it is the union of any
// parts that nowhere wind below 0, which an outer contour with its holes is likely not to.

import { Path } from '../geom/path.js';
import { joinStreams } from '../geom/stream/operations.js';
import type { Item } from './groups.js';
import { itemOf, signedAreaOf } from './groups.js';

/** Undefined if it has holes that no neighbour holds. */
export function figuresOf(path: Path): Item[] | undefined {
  const contours = path.subpaths().map(itemOf);
  if (path.fillRule === 'evenodd') return contours;
  if (contours.reduce((sum, contour) => sum + signedAreaOf(contour), 0) < 0) return figuresOf(path.reverse());
  const outers = contours.flatMap((contour, i) => (signedAreaOf(contour) >= 0 ? i : []));
  const figures = outers.map((i) => [contours[i]]);
  for (let i = 0, next = 0; i < contours.length; i++) {
    if (i === outers[next]) next++;
    else {
      const hole = contours[i];
      const holders = [figures[next - 1], figures[next]].filter((figure) => figure && holds(figure[0], hole));
      // A stroke's hole may come before its outer contour or after it.
      const holder =
        holders.find((figure) => figure.length === 1 || !meet(figure[figure.length - 1], hole)) ?? holders[0];
      if (!holder) return undefined;
      holder.push(hole);
    }
  }
  return figures.map((figure) =>
    figure.length > 1
      ? itemOf(Path.fromStream(joinStreams(figure.map(({ path }) => path.geometry.stream))))
      : figure[0],
  );
}

function meet({ extent: a }: Item, { extent: b }: Item): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

function holds({ extent: outer }: Item, { extent: inner }: Item): boolean {
  return outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];
}
