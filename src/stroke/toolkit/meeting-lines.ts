// Groups lines that meet: where one has an anchor on another, or near it.
import { type Bezier, hullMax, hullMin, norm } from '../../geom/curve/bezier.js';
import { distanceAt, distanceToLine, nearestOnCurve } from '../../geom/curve/nearest.js';
import { BoxTree } from '../../geom/spatial/box-tree.js';
import { DisjointSets } from '../../geom/spatial/disjoint-sets.js';
import { type Edge, EdgeCursor } from '../../geom/stream/edges.js';
import { LINE, type Stream } from '../../geom/stream/stream.js';

export interface Line {
  readonly stream: Stream;
  /** Another line meets this one if it has an anchor this near. */
  readonly reach: number;
}

export function meetingGroups<T extends Line>(lines: readonly T[]): T[][] {
  if (lines.length < 2) return lines.map((line) => [line]);
  const points: number[] = [];
  const owners: number[] = [];
  lines.forEach(({ stream }, line) => {
    for (const cursor = new EdgeCursor(stream, false); cursor.next(); )
      for (let i = cursor.startsSubpath ? 0 : 6; i <= 6; i += 6) {
        points.push(cursor.curve[i], cursor.curve[i + 1], cursor.curve[i], cursor.curve[i + 1]);
        owners.push(line);
      }
  });
  const anchors = new BoxTree(Float64Array.from(points));
  const groups = new DisjointSets(lines.length);
  lines.forEach(({ stream, reach }, line) => {
    for (const cursor = new EdgeCursor(stream, false); cursor.next(); )
      anchors.visitWithin(nearnessTo(cursor.curve, anchors.boxes, reach), (anchor) => {
        const isNew = !groups.areJoined(line, owners[anchor]);
        if (isNew && gapTo(cursor, points[4 * anchor], points[4 * anchor + 1]) <= reach)
          groups.join(line, owners[anchor]);
      });
  });
  return groups.group(lines);
}

/** Tests whether a box may be in reach of a curve: of its box, and of the band along its chord, for one that slants. */
function nearnessTo(c: Bezier, boxes: Float64Array, reach: number): (box: number) => boolean {
  const left = hullMin(c, 0) - reach;
  const top = hullMin(c, 1) - reach;
  const right = hullMax(c, 0) + reach;
  const bottom = hullMax(c, 1) + reach;
  const chord = norm(c[6] - c[0], c[7] - c[1]) || 1;
  const dx = (c[6] - c[0]) / chord;
  const dy = (c[7] - c[1]) / chord;
  const across = (x: number, y: number): number => Math.abs((y - c[1]) * dx - (x - c[0]) * dy);
  const band = reach + Math.max(across(c[2], c[3]), across(c[4], c[5]));
  return (i: number): boolean => {
    if (boxes[i] > right || boxes[i + 1] > bottom || boxes[i + 2] < left || boxes[i + 3] < top) return false;
    const spread = (boxes[i + 2] - boxes[i]) * Math.abs(dy) + (boxes[i + 3] - boxes[i + 1]) * Math.abs(dx);
    return across((boxes[i] + boxes[i + 2]) / 2, (boxes[i + 1] + boxes[i + 3]) / 2) <= band + spread / 2;
  };
}

function gapTo({ verb, curve: c }: Edge, x: number, y: number): number {
  return verb === LINE ? distanceToLine(c[0], c[1], c[6], c[7], x, y) : distanceAt(c, nearestOnCurve(c, x, y), x, y);
}
