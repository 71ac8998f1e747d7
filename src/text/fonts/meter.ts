// fontkit believes every count and offset in a font. Damaged ones can send it through the same bytes until memory runs
// out, so its reads are counted.

/** The numbers that one step, such as shaping a line, may read. Large sound fonts take under a tenth of this. */
const MOST_READS = 2_000_000;

export interface TableStream {
  readonly buffer: Uint8Array;
  readonly pos: number;
  readUInt16BE(): number;
  readUInt32BE(): number;
}

export interface Streaming {
  _getTableStream(tag: string): TableStream;
}

const metered = new WeakSet<TableStream>();
let readsLeft = MOST_READS;

export function resetMeter(): void {
  readsLeft = MOST_READS;
}

export function meter<T extends Streaming>(face: T): T {
  const streamOf = face._getTableStream.bind(face);
  face._getTableStream = (tag: string): TableStream => {
    const stream = streamOf(tag);
    if (stream && !metered.has(stream)) countReads(stream);
    return stream;
  };
  return face;
}

function countReads(stream: TableStream): void {
  metered.add(stream);
  for (const name of ['readUInt16BE', 'readUInt32BE'] as const) {
    const read = stream[name].bind(stream);
    stream[name] = (): number => {
      if (--readsLeft < 0) throw new Error('its tables do not end');
      return read();
    };
  }
}
