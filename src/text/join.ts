import { type Path, PathBuilder, union } from 'pathwright';

/** Glyphs as one path, in their order. Those that may overlap are united, since a stroke would show the seam. */
export function joinGlyphs(glyphs: readonly Path[]): Path {
  const lastMet = lastMetBy(glyphs);
  const builder = new PathBuilder();
  for (let start = 0; start < glyphs.length; ) {
    let end = start;
    for (let i = start; i <= end; i++) end = Math.max(end, lastMet[i]);
    builder.add(end > start ? union(glyphs.slice(start, end + 1)) : glyphs[start]);
    start = end + 1;
  }
  return builder.toPath();
}

/** For each glyph, the index of the last one whose box meets its own. It sweeps from left to right. */
function lastMetBy(glyphs: readonly Path[]): number[] {
  const boxes = glyphs.map((glyph) => glyph.bounds());
  const lastMet = boxes.map((_, i) => i);
  const order = [...lastMet].sort((a, b) => boxes[a].x - boxes[b].x);
  for (const [at, i] of order.entries())
    for (let next = at + 1; next < order.length && boxes[order[next]].x <= boxes[i].maxX; next++) {
      const j = order[next];
      const first = Math.min(i, j);
      if (boxes[j].y <= boxes[i].maxY && boxes[i].y <= boxes[j].maxY) lastMet[first] = Math.max(lastMet[first], i, j);
    }
  return lastMet;
}
