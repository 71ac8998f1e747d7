// Typed arrays for work that ends with the call. One of over 64 bytes gets memory outside the heap, which takes longer
// than the work done with it, so small ones are cut from a shared buffer. Whatever keeps one keeps all of that buffer.

const SLAB_BYTES = 16_384;
const HEAP_BYTES = 64;

let slab: ArrayBuffer | undefined;
let used = SLAB_BYTES;

interface ArrayType<T> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): T;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): T;
}

/** Filled with zeros, like a new one. */
export function shortLived<T>(Type: ArrayType<T>, length: number): T {
  const bytes = length * Type.BYTES_PER_ELEMENT;
  if (bytes <= HEAP_BYTES || bytes > SLAB_BYTES / 4) return new Type(length);
  if (!slab || used + bytes > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const array = new Type(slab, used, length);
  // The next may be of doubles, which must start at a multiple of 8.
  used += (bytes + 7) & ~7;
  return array;
}
