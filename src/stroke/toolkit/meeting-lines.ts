// Groups lines that meet: where one has an anchor on another, or near it.

import { distanceAt, distanceToLine, nearestOnCurve } from '../../geom/curve/nearest.js';
import { BoxTree } from '../../geom/spatial/box-tree.js';
import { DisjointSets } from '../../geom/spatial/disjoint-sets.js';
import { nearnessTo } from '../../geom/spatial/near-curve.js';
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

function gapTo({ verb, curve: c }: Edge, x: number, y: number): number {
  return verb === LINE ? distanceToLine(c[0], c[1], c[6], c[7], x, y) : distanceAt(c, nearestOnCurve(c, x, y), x, y);
}
