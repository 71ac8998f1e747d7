// A detailed clip, as small shapes see it. Each would otherwise pay for all of its edges.

import type { FillRule, Segment } from 'pathwright';
import { Path, Rect } from 'pathwright';
import { sizeOf } from './numbers.js';

/** A clip with no more segments than this is used whole. */
const FEW = 64;
/** Each tile is cut from one that is this many times as wide. */
const STEP = 4;

class Tile {
  private readonly segments: readonly Segment[];
  private readonly cell: number;
  private readonly inner = new Map<string, Tile>();
  private cachedPath: Path | undefined;

  /** The segments wind as the clip does within a square of twice `cell` on a side. */
  constructor(segments: readonly Segment[], cell: number, path?: Path) {
    this.segments = segments;
    this.cell = cell;
    this.cachedPath = path;
  }

  pathAround(box: Rect, fillRule: FillRule): Path {
    const cell = this.cell / STEP;
    if (this.segments.length <= FEW || !(sizeOf(box) < cell / 2 && sizeOf(box) > 0)) {
      this.cachedPath ??= Path.from(this.segments, { fillRule });
      return this.cachedPath;
    }
    // A margin keeps what stands in for the far edges well away from the box.
    const [column, row] = [box.x, box.y].map((side) => Math.floor(side / cell - 1 / 4));
    const key = `${column} ${row}`;
    const tile =
      this.inner.get(key) ?? new Tile(near(this.segments, Rect.square(column * cell, row * cell, 2 * cell)), cell);
    this.inner.set(key, tile);
    return tile.pathAround(box, fillRule);
  }
}

const tiles = new WeakMap<Path, Tile>();

/** A path that fills what the clip does within the box. */
export function clipAround(clip: Path, box: Rect): Path {
  const tile = tiles.get(clip) ?? new Tile([...clip], 2 ** Math.ceil(Math.log2(sizeOf(clip.bounds()))), clip);
  tiles.set(clip, tile);
  return tile.pathAround(box, clip.fillRule);
}

/** One line stands for each run of edges that keep beyond one side of the area, which changes no winding within it. */
function near(segments: readonly Segment[], area: Rect): Segment[] {
  const kept: Segment[] = [];
  /** The sides that the current point is beyond, and those that all of the last kept line or move is. */
  let [here, beyond] = [0, 0];
  for (const segment of segments) {
    if (segment.type === 'close') continue;
    const last = kept[kept.length - 1];
    const end = area.outcode(segment.x, segment.y);
    let sides = here & end;
    here = end;
    if (segment.type === 'moveTo') {
      if (last?.type === 'moveTo') kept.pop();
      kept.push(segment);
      beyond = end;
      continue;
    }
    if ('x1' in segment) sides &= area.outcode(segment.x1, segment.y1);
    if ('x2' in segment) sides &= area.outcode(segment.x2, segment.y2);
    const goesOn = (sides & beyond) !== 0;
    if (goesOn && last.type === 'lineTo') kept.pop();
    kept.push(sides ? { type: 'lineTo', x: segment.x, y: segment.y } : segment);
    beyond = goesOn ? sides & beyond : sides;
  }
  return withoutLoneLines(kept);
}

/** A contour that has come down to one line encloses nothing. */
function withoutLoneLines(segments: readonly Segment[]): Segment[] {
  const isLone = (i: number): boolean =>
    segments[i]?.type === 'moveTo' &&
    segments[i + 1]?.type === 'lineTo' &&
    (segments[i + 2]?.type ?? 'moveTo') === 'moveTo';
  return segments.filter((_, i) => !isLone(i) && !isLone(i - 1));
}
