// Asks one file the same question in every way that the library can answer it.
import { readSvg, transformSvg, visibleInk } from 'pathwright/svg';
import { random } from '../support/corpus.js';

/** Points this near an edge, in a picture of 100, may fall either way. */
export const MARGIN = 0.05;

export function samplePoints(seed, count) {
  const next = random(seed);
  return Array.from({ length: count }, () => [100 * next(), 100 * next()]);
}

/** For each source of answers, whether a point is ink or within a distance of it. */
export function inkTests(source) {
  const hitsOf = (svg) => {
    const drawing = readSvg(svg);
    return (x, y, tolerance) => !!drawing.hitTest(x, y, { visible: true, tolerance });
  };
  const inks = visibleInk(readSvg(source));
  return {
    hits: hitsOf(source),
    visibleInk: (x, y, tolerance) => inks.some(({ path }) => path.contains(x, y, tolerance)),
    merged: hitsOf(transformSvg(source, { merge: true }).svg),
    cropped: hitsOf(transformSvg(source, { crop: true }).svg),
  };
}
