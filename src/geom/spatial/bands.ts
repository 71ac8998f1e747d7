/** The index holds at most about this many entries an item, however tall the items are. */
const ENTRIES_PER_ITEM = 4;

/** Boxes filed under the horizontal bands that they reach into. */
export class Bands {
  /** Band b holds `items[starts[b]]` up to `items[starts[b + 1]]`, in the order given. */
  readonly starts: Int32Array;
  readonly items: Int32Array;
  readonly count: number;
  private readonly top: number;
  private readonly scale: number;

  /** `boxes` holds minX, minY, maxX, maxY for each item. `order` lists the items, if not 0, 1, 2… */
  constructor(boxes: Float64Array, size: number, mostBands: number, order?: Int32Array) {
    let top = Infinity;
    let bottom = -Infinity;
    let heights = 0;
    for (let i = 0; i < 4 * size; i += 4) {
      if (boxes[i + 1] < top) top = boxes[i + 1];
      if (boxes[i + 3] > bottom) bottom = boxes[i + 3];
      heights += boxes[i + 3] - boxes[i + 1];
    }
    const affordable = ((ENTRIES_PER_ITEM - 1) * size * (bottom - top)) / heights;
    this.count = Math.max(1, Math.floor(Math.min(mostBands, affordable)) || 1);
    this.top = top;
    this.scale = this.count / (bottom - top);

    // A counting sort, filled from the back so that each band's end becomes its start.
    const starts = new Int32Array(this.count + 1);
    for (let i = 0; i < 4 * size; i += 4)
      for (let band = this.at(boxes[i + 1]), last = this.at(boxes[i + 3]); band <= last; band++) starts[band]++;
    for (let band = 1; band <= this.count; band++) starts[band] += starts[band - 1];
    const items = new Int32Array(starts[this.count]);
    for (let k = size; k-- > 0; ) {
      const item = order ? order[k] : k;
      for (let band = this.at(boxes[4 * item + 1]), last = this.at(boxes[4 * item + 3]); band <= last; band++)
        items[--starts[band]] = item;
    }
    this.starts = starts;
    this.items = items;
  }

  at(y: number): number {
    const band = (y - this.top) * this.scale;
    return band >= 1 ? (band < this.count ? band | 0 : this.count - 1) : 0;
  }
}
