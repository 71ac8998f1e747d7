import { gzipSync } from 'node:zlib';
import { causeOf } from './errors.js';
import { writeAtomically } from './files.js';

/** `original` is the content of the input, if the output replaces it. */
export function save(svg: string, output: string, original: Uint8Array | undefined): void {
  try {
    const content = /\.svgz$/i.test(output) ? gzipSync(svg) : Buffer.from(svg);
    if (!original || !content.equals(original)) writeAtomically(output, content, original !== undefined);
  } catch (error) {
    throw new Error(`Cannot write ${output}: ${causeOf(error)}`);
  }
}
