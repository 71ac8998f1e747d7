// A simulated hand. It writes a word, slowing in the bends as people do, and is sampled as a device would.
import { type FreehandSample, parsePath, pathLength, pointAt } from 'pathwright';

/** "hello", and a flourish under it. */
const WORD =
  'M8 96C34 78 62 40 58 18C55 2 38 8 34 34C31 56 29 80 26 102C32 80 42 62 54 63C68 64 56 90 64 99C74 109 108 90 110 72' +
  'C111 58 92 60 90 80C88 106 114 106 130 90C150 70 166 36 162 17C159 3 144 10 141 40C138 66 136 98 151 101' +
  'C172 104 208 42 203 17C200 3 185 10 182 40C179 66 177 98 192 101C204 103 212 90 218 76C210 96 222 105 232 101' +
  'C248 95 250 66 235 63C226 61 219 70 222 75C230 86 258 78 272 64';

export interface Device {
  /** Samples in all. */
  readonly count: number;
  readonly hasPressure?: boolean;
  /** Whether it reports whole pixels. */
  readonly rounds?: boolean;
  readonly scale?: number;
}

const STEPS = 2000;
/** The hand looks this many steps ahead and back to choose its speed. */
const LOOK = 12;

export function handwriting({ count, hasPressure, rounds, scale = 1 }: Device): (FreehandSample & number[])[] {
  const path = parsePath(WORD);
  const length = pathLength(path);
  const points = Array.from({ length: STEPS + 1 }, (_, i) => pointAt(path, (length * i) / STEPS));
  const times = [0];
  for (let i = 1; i <= STEPS; i++) {
    const [a, b, c] = [points[Math.max(0, i - LOOK)], points[i], points[Math.min(STEPS, i + LOOK)]];
    const bow = Math.hypot(a.x + c.x - 2 * b.x, a.y + c.y - 2 * b.y);
    times.push(times[i - 1] + Math.sqrt(0.1 + bow));
  }
  let step = 0;
  return Array.from({ length: count }, (_, i) => {
    while (step < STEPS && times[step] < (times[STEPS] * i) / (count - 1)) step++;
    const { x, y } = points[step];
    const place = [x, y].map((value) => (rounds ? Math.round(scale * value) : scale * value));
    // A pen presses on the way down the page.
    const fall = points[Math.min(STEPS, step + LOOK)].y - points[Math.max(0, step - LOOK)].y;
    const pressure = 0.48 + (0.2 * fall * STEPS) / (LOOK * length) + 0.03 * Math.sin(7 * i);
    return hasPressure ? [...place, pressure] : place;
  });
}
