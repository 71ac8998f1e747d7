/** The index holds at most about this many entries an item, however tall the items are. */
const ENTRIES_PER_ITEM = 4;

/** Boxes filed under the horizontal bands that they reach into. */
export class Bands {
  /** Band b holds `items[starts[b]]` up to `items[starts[b + 1]]`, in rising order. */
  readonly starts: Int32Array;
  readonly items: Int32Array;
  readonly count: number;
  private readonly top: number;
  private readonly scale: number;

  /** `boxes` holds minX, minY, maxX, maxY for each item. Each counts as `margin` taller at both ends. */
  constructor(boxes: Float64Array, size: number, mostBands: number, margin: number) {
    let top = Infinity;
    let bottom = -Infinity;
    let heights = 0;
    for (let i = 0; i < 4 * size; i += 4) {
      if (boxes[i + 1] < top) top = boxes[i + 1];
      if (boxes[i + 3] > bottom) bottom = boxes[i + 3];
      heights += boxes[i + 3] - boxes[i + 1];
    }
    top -= margin;
    bottom += margin;
    heights += 2 * margin * size;
    const affordable = ((ENTRIES_PER_ITEM - 1) * size * (bottom - top)) / heights;
    this.count = Math.max(1, Math.floor(Math.min(mostBands, affordable)) || 1);
    this.top = top;
    this.scale = this.count / (bottom - top);

    // A counting sort, filled from the back so that each band's end becomes its start.
    const starts = new Int32Array(this.count + 1);
    for (let i = 0; i < 4 * size; i += 4) {
      starts[this.at(boxes[i + 1] - margin)]++;
      starts[this.at(boxes[i + 3] + margin) + 1]--;
    }
    for (let band = 0, reaching = 0, end = 0; band <= this.count; band++) {
      reaching += starts[band];
      end += reaching;
      starts[band] = end;
    }
    const items = new Int32Array(starts[this.count]);
    for (let i = 4 * size - 4; i >= 0; i -= 4)
      for (let band = this.at(boxes[i + 1] - margin), last = this.at(boxes[i + 3] + margin); band <= last; band++)
        items[--starts[band]] = i >> 2;
    this.starts = starts;
    this.items = items;
  }

  at(y: number): number {
    const band = (y - this.top) * this.scale;
    return band >= 1 ? (band < this.count ? band | 0 : this.count - 1) : 0;
  }
}
