// Removes what is too small to cut. The inks and the room between them tile the page, and a piece that is too narrow is
// given to a neighbour. Nothing else is moved, so corners keep their points.

import type { ContourGroup, PointLike } from 'pathwright';
import {
  classifyRegions,
  contourGroups,
  intersect,
  offsetPath,
  type Path,
  pathLength,
  pointAt,
  Rect,
  subtract,
} from 'pathwright';
import { boxIndex, enclose, grow } from '../geometry/boxes.js';
import { joinedPaths, NO_PATH } from '../geometry/paths.js';
import type { Ink } from '../picture/visibility.js';

/** A connected part of one ink, or of the room between the inks. */
interface Piece {
  readonly path: Path;
  /** The index of its ink, or `BLANK`. */
  readonly owner: number;
  readonly isWide: boolean;
}

const BLANK = -1;
/** A piece that is as wide as asked must not fail by rounding. */
const NEARLY = 0.99;
const PROBES = 32;
/** A neighbour along this share of a sliver's border has a whole side of it, and takes it all. */
const WHOLE_SIDE = 0.4;
/** Ink with less than this share of its border on other ink lies in the open, and just goes. */
const TOUCH = 0.1;
/** Narrow pieces that have only each other grow together, and each round about doubles them. */
const MOST_ROUNDS = 24;

export function despeckled(inks: readonly Ink[], width: number, tolerance: number): Ink[] {
  const opaque = inks.filter(({ opacity }) => opacity >= 1);
  // See-through inks lie over the others, so each tiles the page alone.
  const tilings = [opaque, ...inks.filter(({ opacity }) => opacity < 1).map((ink) => [ink])];
  return tilings.flatMap((tiling) => {
    let regions = tiling.map(({ path }) => path);
    for (let round = 0, next: Path[] | undefined = regions; next && round < MOST_ROUNDS; round++) {
      next = withoutNarrowPieces(regions, width, tolerance);
      regions = next ?? regions;
    }
    return tiling.flatMap((ink, i) => (regions[i].isEmpty ? [] : { ...ink, path: regions[i] }));
  });
}

export function piecePath({ outer, holes }: ContourGroup): Path {
  return holes.length > 0 ? joinedPaths([outer, ...holes]) : outer;
}

/** Whether a disc of this diameter fits somewhere in it. */
export function isWide(piece: Path, width: number): boolean {
  const radius = (NEARLY * width) / 2;
  const box = piece.bounds();
  if (Math.min(box.width, box.height) < 2 * radius) return false;
  const fits = ({ x, y }: PointLike): boolean => piece.contains(x, y) && !piece.outlineContains(x, y, radius);
  // Most pieces have room just inside their border, which spares shrinking them.
  for (const point of pointsBeside(piece, -width)) if (fits(point)) return true;
  return !offsetPath(piece, -radius, { join: 'round', tolerance: (1 - NEARLY) * radius }).isEmpty;
}

/** Evenly along the border, and this far outside it. */
function* pointsBeside(piece: Path, distance: number): Generator<PointLike, void, undefined> {
  const length = pathLength(piece);
  for (let i = 0; i < PROBES; i++) {
    const { x, y, tangent } = pointAt(piece, ((i + 0.5) * length) / PROBES);
    yield { x: x + distance * tangent.y, y: y - distance * tangent.x };
  }
}

/** Undefined if there are none. */
function withoutNarrowPieces(regions: readonly Path[], width: number, tolerance: number): Path[] | undefined {
  const box = enclose(regions.map((region) => (region.isEmpty ? undefined : region.bounds())));
  if (!box) return undefined;
  const blank = subtract([grow(box, 2 * width), ...regions], { tolerance });
  const pieces = [blank, ...regions].flatMap((region, i) =>
    contourGroups(region)
      .map(piecePath)
      .map((path): Piece => ({ path, owner: i - 1, isWide: isWide(path, width) })),
  );
  const near = boxIndex(pieces, ({ path }) => path.bounds());
  const gifts: { path: Path; owner: number }[] = [];
  // In one round a narrow piece either takes or is given, or two would only swap their colors.
  const [takers, given] = [new Set<Piece>(), new Set<Piece>()];
  for (const piece of pieces) {
    if (piece.isWide || takers.has(piece)) continue;
    const shares = new Map<Piece, number>();
    for (const { x, y } of pointsBeside(piece.path, tolerance)) {
      const other = near(new Rect(x, y, 0, 0)).find((each) => each !== piece && each.path.contains(x, y));
      if (other && other.owner !== BLANK) shares.set(other, (shares.get(other) ?? 0) + 1 / PROBES);
    }
    const ranked = [...shares].sort(([a, p], [b, q]) => Number(b.isWide) - Number(a.isWide) || q - p);
    const isLoose = ranked.reduce((sum, [, share]) => sum + share, 0) < TOUCH;
    const [taker, share] = ranked.find(([other]) => !given.has(other)) ?? [];
    given.add(piece);
    if (isLoose && piece.owner !== BLANK) gifts.push({ path: piece.path, owner: BLANK });
    else if (taker && (!taker.isWide || (share as number) >= WHOLE_SIDE)) {
      takers.add(taker);
      gifts.push({ path: piece.path, owner: taker.owner });
    }
    // An outline between many colors is shared out, each taking what lies along it.
    else
      for (const [{ path, owner, isWide }] of ranked)
        if (isWide) {
          const local = intersect(path, grow(piece.path.bounds(), 2 * width), { tolerance });
          gifts.push({ path: intersect(piece.path, offsetPath(local, width, { tolerance }), { tolerance }), owner });
        }
  }
  if (gifts.length === 0) return undefined;
  const ownersAt = ([first]: readonly number[]): number[] => [
    first < gifts.length ? gifts[first].owner : first - gifts.length,
  ];
  const result = classifyRegions(
    [...gifts.map(({ path }) => path), ...regions],
    (covering) => (covering.length > 0 ? ownersAt(covering) : []),
    { tolerance },
  );
  return regions.map((_, owner) => result.get(owner) ?? NO_PATH);
}
