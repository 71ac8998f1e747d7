import { checkFillRule, checkOptions } from './check.js';
import { Path } from './path.js';
import { StreamWriter } from './stream/stream.js';
import { isIterable, writeSegment, writeSegments } from './stream/write-segments.js';
import type { FillOptions, Segment } from './types.js';

/** Collects segments into a Path. Drawing needs a current point, so start with `moveTo`. */
export class PathBuilder {
  private readonly writer = new StreamWriter();

  moveTo(x: number, y: number): this {
    writeSegment(this.writer, { type: 'moveTo', x, y });
    return this;
  }

  lineTo(x: number, y: number): this {
    writeSegment(this.writer, { type: 'lineTo', x, y });
    return this;
  }

  quadTo(x1: number, y1: number, x: number, y: number): this {
    writeSegment(this.writer, { type: 'quadTo', x1, y1, x, y });
    return this;
  }

  cubicTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    writeSegment(this.writer, { type: 'cubicTo', x1, y1, x2, y2, x, y });
    return this;
  }

  close(): this {
    this.writer.close();
    return this;
  }

  /** Appends one segment, or all those of a path, shape or list. */
  add(segments: Segment | Iterable<Segment>): this {
    if (segments instanceof Path) this.writer.writeStream(segments.geometry.stream);
    else if (isIterable(segments)) writeSegments(this.writer, segments);
    else writeSegment(this.writer, segments);
    return this;
  }

  reset(): this {
    this.writer.truncate(0);
    return this;
  }

  /** The segments so far. The builder stays usable. */
  toPath(options: FillOptions = {}): Path {
    return Path.fromStream(this.writer.finish(), checkFillRule(checkOptions(options).fillRule));
  }
}
