// A union takes some 2 kB for each segment, so one over a whole map would run out of memory. Each result winds once
// where it fills, and so several of them in one path fill their union under the nonzero rule.
import { type Path, PathBuilder, union } from 'pathwright';

/** The most segments that go into one union, unless a single region has more. */
const MOST_SEGMENTS = 200_000;
/** A stroke's outline has about this many segments for each one of its path. */
const OUTLINE_GROWTH = 8;

/** The union, in which overlaps remain only between one batch and another. */
export function unite(regions: readonly Path[], tolerance: number): Path {
  const batches = regions.length === 1 ? [regions] : batchesOf(regions, MOST_SEGMENTS);
  return joined(batches.map((batch) => union(batch, { tolerance })));
}

/** The paths in order, in lists that keep to `most` segments where they can. */
function batchesOf(paths: readonly Path[], most: number): Path[][] {
  const batches: Path[][] = [];
  let room = 0;
  for (const path of paths) {
    const count = countSegments(path);
    if (count > room || batches.length === 0) {
      batches.push([]);
      room = most;
    }
    batches[batches.length - 1].push(path);
    room -= count;
  }
  return batches;
}

/** Cuts a long path between its subpaths, into parts that can be outlined one by one. */
export function partsToOutline(path: Path): Path[] {
  const most = MOST_SEGMENTS / OUTLINE_GROWTH;
  return countSegments(path) > most ? batchesOf(path.subpaths(), most).map(joined) : [path];
}

function joined(paths: readonly Path[]): Path {
  if (paths.length === 1) return paths[0];
  const builder = new PathBuilder();
  for (const path of paths) builder.add(path);
  return builder.toPath();
}

function countSegments(path: Path): number {
  let count = 0;
  for (const _ of path) count++;
  return count;
}
