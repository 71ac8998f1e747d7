// Cuts text into chunks, each of which starts at a stated position, and shapes them.
import type { Cluster } from '../../../../text/shaping/line.js';
import type { Gap, Span as Piece } from '../../../../text/shaping/runs.js';
import type { Content, Span } from './content.js';
import type { Positions } from './positions.js';
import type { Fonts } from './span-fonts.js';

/** A cluster of glyphs on its way to its place. */
export interface Sort {
  readonly cluster: Cluster;
  readonly span: Span;
  /** The place of its first character in the content. */
  readonly index: number;
  /** Its left end. On a text path, x runs along that and y across it. */
  x: number;
  y: number;
  /** How much wider it is drawn than it is. */
  stretch: number;
}

export interface Chunk {
  readonly start: number;
  /** From left to right. */
  readonly sorts: Sort[];
}

/** For each value of unicode-bidi, the Unicode controls that mean the same: before ltr, before rtl, and after. */
const BIDI_CONTROLS: Readonly<Record<string, readonly [string, string, string]>> = {
  embed: ['\u202a', '\u202b', '\u202c'],
  isolate: ['\u2066', '\u2067', '\u2069'],
  'bidi-override': ['\u202d', '\u202e', '\u202c'],
  'isolate-override': ['\u2068\u202d', '\u2068\u202e', '\u202c\u2069'],
  plaintext: ['\u2068', '\u2068', '\u2069'],
};
const COMBINING = /^[\p{M}\u200d]/u;

export function chunksOf(content: Content, { x, y }: Positions, fonts: Fonts): Chunk[] | Gap {
  const { text, owners } = content;
  const chunks: Chunk[] = [];
  const startsChunk = (at: number): boolean =>
    owners[at].track !== owners[at - 1].track || ((x[at] ?? y[at]) !== undefined && !COMBINING.test(text[at]));
  for (let start = 0, end = 1; start < text.length; start = end++) {
    while (end < text.length && !startsChunk(end)) end++;
    const sorts = shape(content, start, end, fonts);
    if (!Array.isArray(sorts)) return sorts;
    chunks.push({ start, sorts });
  }
  return chunks;
}

function shape({ text, owners, spans }: Content, start: number, end: number, fonts: Fonts): Sort[] | Gap {
  const pieces: Piece[] = [];
  /** For each unit of the pieces, its place in the content. Controls that are added have none. */
  const indices: (number | undefined)[] = [];
  for (let from = start, to = start; from < end; from = to) {
    while (to < end && owners[to] === owners[from]) to++;
    const [before, after] = controlsRound(owners[from]);
    pieces.push({ text: before + text.slice(from, to) + after, lettering: fonts.letteringOf(owners[from]) });
    for (let at = from - before.length; at < to + after.length; at++)
      indices.push(at >= from && at < to ? at : undefined);
  }
  const clusters = fonts.typesetter.shape(pieces, spans[0].node.style.get('direction') === 'rtl' ? 'rtl' : 'ltr');
  if (!Array.isArray(clusters)) return clusters;
  const sorts: Sort[] = [];
  for (const cluster of clusters) {
    // A cluster may open with a control, which has no width of its own.
    let index = indices[cluster.start];
    if (cluster.glyphs.length > 0) index ??= indices.slice(cluster.start).find((at) => at !== undefined);
    if (index !== undefined) sorts.push({ cluster, span: owners[index], index, x: 0, y: 0, stretch: 1 });
  }
  return sorts;
}

function controlsRound(span: Span): [before: string, after: string] {
  let [before, after] = ['', ''];
  for (let at: Span | undefined = span; at; at = at.parent) {
    const { style } = at.node;
    const controls = style.has('unicode-bidi') ? BIDI_CONTROLS[style.get('unicode-bidi')] : undefined;
    if (controls) [before, after] = [controls[Number(style.get('direction') === 'rtl')] + before, after + controls[2]];
  }
  return [before, after];
}

export function widthOf({ cluster, stretch }: Sort): number {
  return cluster.advance * stretch;
}

/** The left and right ends of some clusters. */
export function extentOf(sorts: readonly Sort[]): [left: number, right: number] {
  let [left, right] = [Infinity, -Infinity];
  for (const sort of sorts) {
    left = Math.min(left, sort.x, sort.x + widthOf(sort));
    right = Math.max(right, sort.x, sort.x + widthOf(sort));
  }
  return [left, right];
}
