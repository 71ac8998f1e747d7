import { type Stream, StreamWriter } from './stream.js';

/** A writer that has grown past this many segments is not kept. */
const MOST_KEPT = 4096;
let spare: StreamWriter | undefined;

/** What `write` writes. For an icon, allocating a writer's arrays costs more than filling them, so one is lent out. */
export function streamFrom(write: (writer: StreamWriter) => void): Stream {
  const writer = spare ?? new StreamWriter();
  spare = undefined;
  write(writer);
  const stream = writer.finish();
  writer.truncate(0);
  if (stream.verbs.length <= MOST_KEPT) spare = writer;
  return stream;
}
