// Gives each cluster its place, in the steps of SVG 2's "Text layout algorithm": one line, dx and dy, textLength,
// x and y, anchors, and paths. Where Chromium departs from that, so does this.
import { Matrix, pointAt } from 'pathwright';
import type { Draft } from '../../node.js';
import { type Chunk, extentOf, type Sort, widthOf } from './chunks.js';
import type { Content } from './content.js';
import type { Positions } from './positions.js';
import type { Fonts } from './span-fonts.js';
import { fitLengths } from './text-length.js';
import { frameOn, type Track } from './text-path.js';

export interface Placed extends Pick<Sort, 'cluster' | 'span' | 'index'> {
  /** From the cluster's units to the text's. */
  readonly matrix: Matrix;
}

interface Inputs {
  readonly content: Content;
  readonly positions: Positions;
  readonly fonts: Fonts;
  readonly tracks: ReadonlyMap<Draft | undefined, Track>;
}

const ANCHOR_SHARES: Readonly<Record<string, number>> = { start: 0, middle: 0.5, end: 1 };

/** Clusters that fall off their path are left out. */
export function layOut(chunks: readonly Chunk[], inputs: Inputs): Placed[] {
  const sorts = chunks.flatMap((chunk) => chunk.sorts);
  const nudges = nudgesOf(inputs);
  let pen = 0;
  for (const sort of sorts) {
    sort.x = pen + nudges[sort.index].x;
    sort.y = nudges[sort.index].y;
    pen += sort.cluster.advance;
  }
  fitLengths(sorts, inputs.content.spans);
  moveToPositions(chunks, inputs);
  for (const chunk of chunks) anchor(chunk, inputs.content);
  return sorts.flatMap((sort) => place(sort, inputs) ?? []);
}

/** What dx and dy add up to at each character. A stated position starts the sum anew. */
function nudgesOf({ content: { text, owners }, positions }: Inputs): { x: number; y: number }[] {
  let [x, y] = [0, 0];
  return Array.from({ length: text.length }, (_, at) => {
    const changesTrack = owners[at].track !== owners[at - 1]?.track;
    const hasY = positions.y[at] !== undefined && !owners[at].track;
    x = (changesTrack || positions.x[at] !== undefined ? 0 : x) + (positions.dx[at] ?? 0);
    y = (changesTrack || hasY ? 0 : y) + (positions.dy[at] ?? 0);
    return { x, y };
  });
}

function moveToPositions(chunks: readonly Chunk[], { content: { owners }, positions, tracks }: Inputs): void {
  let [shiftX, shiftY] = [0, 0];
  for (const { start, sorts } of chunks) {
    const { track } = owners[start];
    const before = owners[start - 1]?.track;
    // Text that follows a path goes on from the end of that.
    const ended = track === before ? undefined : tracks.get(before);
    const end = ended?.length ? pointAt(ended.path, ended.length) : undefined;
    const x = positions.x[start] ?? end?.x;
    if (x !== undefined && sorts.length > 0) shiftX = x + (positions.dx[start] ?? 0) - sorts[0].x;
    shiftY = track ? 0 : (positions.y[start] ?? end?.y ?? shiftY);
    for (const sort of sorts) {
      sort.x += shiftX;
      sort.y += shiftY;
    }
  }
}

function anchor({ start, sorts }: Chunk, { owners }: Content): void {
  const { style } = owners[start].node;
  const stated = ANCHOR_SHARES[style.get('text-anchor')];
  const share = style.get('direction') === 'rtl' ? 1 - stated : stated;
  if (sorts.length === 0) return;
  const [left, right] = extentOf(sorts);
  const shift = sorts[0].x - left - share * (right - left);
  for (const sort of sorts) sort.x += shift;
}

function place(sort: Sort, { positions, fonts, tracks }: Inputs): Placed | undefined {
  const { cluster, span, index, x, stretch } = sort;
  const y = sort.y + fonts.dropOf(span);
  const track = tracks.get(span.track);
  const half = widthOf(sort) / 2;
  const angle = positions.rotate[index];
  const turned = (frame: Matrix | undefined): Matrix | undefined => (angle ? frame?.rotate(angle) : frame);
  // On a path, Chromium turns a glyph about its middle.
  const matrix = track ? turned(frameOn(track, x + half))?.translate(-half, y) : turned(new Matrix(1, 0, 0, 1, x, y));
  return matrix && { cluster, span, index, matrix: stretch === 1 ? matrix : matrix.scale(stretch, 1) };
}
