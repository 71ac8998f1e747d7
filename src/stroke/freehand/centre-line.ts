// Smooths clusters of samples into the line that the pen's centre follows. Each is averaged with those within a reach
// along the line, but never across a corner. So a new sample moves nothing that lies more than a few reaches back.
import { norm } from '../../geom/curve/bezier.js';
import { type Cluster, moveTo, type Station, type Touch } from './samples.js';

// Cosines of turns: a corner's least, 68°; one that is always a corner, 130°; and the most on a straight, 20°.
const CORNER = 0.37;
const REVERSAL = -0.64;
const STRAIGHT = 0.94;
/** The turn is measured between arms of this many reaches. */
const ARM = 0.5;

/** In pens. */
export interface Smoothing {
  readonly reach: number;
  readonly pressureReach: number;
  /** A station is a corner if a curve through it would bulge from the lines to its neighbours by more than this. */
  readonly bulge: number;
}

/** The first cluster's `along` is where distances start. */
export function centreLine(clusters: readonly Cluster[], touches: readonly Touch[], smoothing: Smoothing): Station[] {
  const { reach, pressureReach, bulge } = smoothing;
  for (let i = 1; i < clusters.length; i++) {
    const { x, y, along } = clusters[i - 1];
    clusters[i].along = along + norm(clusters[i].x - x, clusters[i].y - y);
  }
  clusters[0].isCorner = clusters[clusters.length - 1].isCorner = true;
  markCorners(clusters, touches, ARM * reach);
  if (bulge < Infinity) markClicks(clusters, bulge);

  const smooth: Station[] = [];
  for (let i = 0, before = 0, after = 0; i < clusters.length; i++) {
    const { along, isCorner, pen } = clusters[i];
    if (isCorner) before = i;
    while (after < i || !clusters[after].isCorner) after++;
    const room = Math.min(along - clusters[before].along, clusters[after].along - along);
    smooth.push(smoothed(clusters, i, Math.min(reach * pen, room), pressureReach * pen));
  }
  return smooth;
}

function markClicks(stations: readonly Station[], bulge: number): void {
  for (let i = 1; i < stations.length - 1; i++) {
    const [a, b, c] = [stations[i - 1], stations[i], stations[i + 1]];
    const [before, after] = [b.along - a.along, c.along - b.along];
    const turn = norm((c.x - b.x) / after - (b.x - a.x) / before, (c.y - b.y) / after - (b.y - a.y) / before);
    if ((turn * Math.max(before, after)) / 8 > bulge * b.pen) b.isCorner = true;
  }
}

function markCorners(stations: readonly Cluster[], touches: readonly Touch[], armInPens: number): void {
  const cosines = [1];
  const last = stations.length - 1;
  for (let i = 1, back = 0, ahead = 0; i < last; i++) {
    const { x, y, along, pen } = stations[i];
    const arm = armInPens * pen;
    while (back + 1 < i && along - stations[back + 1].along >= arm) back++;
    while (ahead <= i || (ahead < last && stations[ahead].along - along < arm)) ahead++;
    const inX = x - stations[back].x;
    const inY = y - stations[back].y;
    const outX = stations[ahead].x - x;
    const outY = stations[ahead].y - y;
    cosines.push((inX * outX + inY * outY) / (norm(inX, inY) * norm(outX, outY)) || 0);
  }
  cosines.push(1);
  // A small loop turns as much as a corner does, but goes on turning beyond the arms.
  const isStraightPast = (i: number, step: number): boolean => {
    const away = (k: number): number => Math.abs(stations[k].along - stations[i].along);
    const arm = armInPens * stations[i].pen;
    let k = i + step;
    while (k > 0 && k < last && away(k) < 1.5 * arm) k += step;
    return cosines[k] > STRAIGHT || away(k) > 4 * arm;
  };
  for (let i = 1; i < last; i++) {
    if (cosines[i] >= CORNER) continue;
    // Of neighbours that see one turn, only the sharpest is a corner.
    const isBeside = (k: number): boolean =>
      Math.abs(stations[k].along - stations[i].along) < 2 * armInPens * stations[i].pen;
    const yieldsTo = (k: number): boolean => isBeside(k) && (cosines[k] - cosines[i] || k - i) < 0;
    if (yieldsTo(i - 1) || yieldsTo(i + 1)) continue;
    if (cosines[i] > REVERSAL && !(isStraightPast(i, -1) && isStraightPast(i, 1))) continue;
    stations[i].isCorner = true;
    const [from, to] = [-1, 1].map((step) => (isBeside(i + step) && i + step > 0 && i + step < last ? i + step : i));
    moveTo(stations[i], tipOf(stations, from, to, touches));
  }
}

/** The touch in some clusters that sticks out furthest from their neighbours. A mean would blunt the corner. */
function tipOf(clusters: readonly Cluster[], from: number, to: number, touches: readonly Touch[]): Touch {
  const [before, { first }, after] = [clusters[from - 1], clusters[from], clusters[to + 1]];
  const detourBy = ({ x, y }: Touch): number => norm(x - before.x, y - before.y) + norm(x - after.x, y - after.y);
  let tip = touches[first];
  for (let k = first + 1; k < after.first; k++) if (detourBy(touches[k]) > detourBy(tip)) tip = touches[k];
  return tip;
}

/** A station's mean with its neighbours. Pressure has the longer reach, and passes corners. */
function smoothed(stations: readonly Station[], i: number, reach: number, pressureReach: number): Station {
  const own = stations[i];
  let x = 0;
  let y = 0;
  let pressure = 0;
  let total = 1;
  let pressureTotal = 1;
  for (let step = -1; step <= 1; step += 2)
    for (let k = i + step; k >= 0 && k < stations.length; k += step) {
      const other = stations[k];
      const away = Math.abs(other.along - own.along);
      if (away >= pressureReach) break;
      pressure += bell(away / pressureReach) * (other.pressure - own.pressure);
      pressureTotal += bell(away / pressureReach);
      if (away >= reach) continue;
      const weight = bell(away / reach);
      x += weight * (other.x - own.x);
      y += weight * (other.y - own.y);
      total += weight;
    }
  const { along, isCorner, pen } = own;
  return {
    x: own.x + x / total,
    y: own.y + y / total,
    pressure: own.pressure + pressure / pressureTotal,
    pen,
    along,
    isCorner,
  };
}

function bell(share: number): number {
  return (1 - share * share) * (1 - share * share);
}
