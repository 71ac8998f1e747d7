import { checkObject, finite, oneOf, wrongType } from '../check.js';
import type { Segment } from '../types.js';
import type { StreamWriter } from './stream.js';

const TYPES: readonly Segment['type'][] = ['moveTo', 'lineTo', 'quadTo', 'cubicTo', 'close'];

/** Checks one segment from outside the library, then writes it. */
export function writeSegment(writer: StreamWriter, segment: Segment): void {
  const type = oneOf("A segment's type", checkObject('A segment', segment).type, TYPES);
  const read = (key: string): number => finite(key, segment[key as keyof Segment]);
  if (type === 'close') writer.close();
  else if (type === 'moveTo') writer.moveTo(read('x'), read('y'));
  else if (writer.verbCount === 0) throw new RangeError(`${type} needs a current point: start with moveTo`);
  else if (type === 'lineTo') writer.lineTo(read('x'), read('y'));
  else if (type === 'quadTo') writer.quadTo(read('x1'), read('y1'), read('x'), read('y'));
  else writer.cubicTo(read('x1'), read('y1'), read('x2'), read('y2'), read('x'), read('y'));
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

export function writeSegments(writer: StreamWriter, segments: Iterable<Segment>): void {
  if (!isIterable(segments)) throw wrongType('segments', 'an iterable of segments', segments);
  for (const segment of segments) writeSegment(writer, segment);
}
