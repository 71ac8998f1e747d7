import { random } from './corpus.js';

/** Seeded copies of the samples, each with a few pieces put in, taken out or repeated. */
export function* mutations(samples, pieces, count, seed = 1) {
  const next = random(seed);
  const below = (limit) => Math.floor(next() * limit);
  for (let i = 0; i < count; i++) {
    let text = samples[i % samples.length];
    for (let edits = 1 + below(3); edits > 0; edits--) {
      const [at, from] = [below(text.length + 1), below(text.length)];
      const piece = [pieces[below(pieces.length)], '', text.slice(from, from + below(20))][Math.max(0, below(5) - 2)];
      text = text.slice(0, at) + piece + text.slice(at + (piece ? below(4) >> 1 : 1 + below(6)));
    }
    yield text;
  }
}
