// The ink that is nearest to the pointer on screen. A circle there is an ellipse in the picture, and only part of it may
// show. So the square around it is quartered again and again, and each part with no ink near it is dropped.
import type { PointLike } from 'pathwright';
import type { View } from './view.js';

/** Distances are good to this share of the tolerance. */
const PRECISION = 2 ** -8;
/** The page is asked about squares that reach a pixel, or this share of the tolerance. */
const PAGE_PRECISION = 2 ** -3;
/** Only a picture that is squeezed to a hundredth on one axis comes near this. */
const MOST_QUERIES = 50_000;

/** What the search asks, in the picture's units. */
export interface Probes<Hit> {
  inkAt(x: number, y: number, reach: number): Hit | undefined;
  /** This one is slow, and only good to about a pixel. */
  isOnPage(x: number, y: number): boolean;
}

/** `start` is the pointer in the picture's units, and `tolerance` is in pixels. */
export function nearestInk<Hit>(
  { inkAt, isOnPage }: Probes<Hit>,
  { toClient, shows }: View,
  start: PointLike,
  tolerance: number,
): Hit | undefined {
  const { a, b, c, d } = toClient;
  const onScreen = (x: number, y: number): number => Math.hypot(a * x + c * y, b * x + d * y);
  const diagonal = Math.max(onScreen(1, 1), onScreen(1, -1));
  let nearest: Hit | undefined;
  let limit = tolerance;
  let queries = 0;

  /** Searches the square that reaches `half` each way from the offset (dx, dy). */
  function search(dx: number, dy: number, half: number, wasAsked: boolean): void {
    const [x, y] = [start.x + dx, start.y + dy];
    const distance = onScreen(dx, dy);
    const blur = half * diagonal;
    const reach = half * Math.SQRT2;
    if (distance - blur > limit || !shows(x, y, -half) || queries++ > MOST_QUERIES) return;
    const hit = inkAt(x, y, reach);
    const isUncut = shows(x, y, reach);
    const asks = !wasAsked && isUncut && blur <= Math.max(1, tolerance * PAGE_PRECISION);
    if (!hit || (asks && !isOnPage(x, y))) return;
    if (blur > tolerance * PRECISION) {
      const quarters = [0, 1, 2, 3].map((i) => [dx + ((i & 1) - 0.5) * half, dy + ((i >> 1) - 0.5) * half]);
      quarters.sort((p, q) => onScreen(p[0], p[1]) - onScreen(q[0], q[1]));
      for (const [nextX, nextY] of quarters) search(nextX, nextY, half / 2, wasAsked || asks);
    } else if (isUncut) {
      nearest = hit;
      limit = distance - 2 * blur;
    }
  }

  search(0, 0, (tolerance * Math.max(Math.hypot(a, b), Math.hypot(c, d))) / Math.abs(a * d - b * c), false);
  return nearest;
}
