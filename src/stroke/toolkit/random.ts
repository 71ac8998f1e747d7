import { scramble } from '../../geom/scramble.js';

/** Each call gives the next number from -1 up to 1. */
export type Noise = () => number;

/** Starts the seed's sequence anew at each call. It is a Weyl sequence through MurmurHash3's finalizer. */
export function seededNoise(seed: number): () => Noise {
  // Hashing the seed's digits keeps fractional and very large seeds apart.
  const start = [...String(seed)].reduce((hash, digit) => scramble(hash + digit.charCodeAt(0)), 1);
  return (): Noise => {
    let state = start;
    return (): number => {
      state = (state + 0x9e3779b9) | 0;
      return scramble(state) / 2 ** 31;
    };
  };
}
