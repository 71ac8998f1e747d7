// Unzips an .svgz file. fflate reads neither the checksums nor the lengths, so those are checked here.
import { Gunzip } from 'fflate';
import { SvgError } from '../error.js';

/** Deflate expands at most about 1,000 times, so pieces of this size overshoot a limit by little. */
const ZIP_PIECE = 16_384;
const TRAILER_SIZE = 8;
const CRC_POLYNOMIAL = 0xedb88320;

let crcTable: Int32Array | undefined;

export function isGzipped(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** `checkSize` is told the size so far, and may throw. */
export function gunzip(bytes: Uint8Array, checkSize: (size: number) => void): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  /** Where each member ends, before and after unzipping. */
  const ends: [zipped: number, plain: number][] = [];
  const stream = new Gunzip((piece) => {
    size += piece.length;
    checkSize(size);
    pieces.push(piece);
  });
  stream.onmember = (offset: number): void => void ends.push([offset, size]);
  try {
    for (let at = 0; at < bytes.length; at += ZIP_PIECE)
      stream.push(bytes.subarray(at, at + ZIP_PIECE), at + ZIP_PIECE >= bytes.length);
  } catch (error) {
    throw error instanceof SvgError ? error : damaged((error as Error).message);
  }
  ends.push([bytes.length, size]);
  const whole = joined(pieces, size);
  for (const [i, [zipped, plain]] of ends.entries())
    if (!endsInTrailer(bytes.subarray(0, zipped), whole.subarray(ends[i - 1]?.[1] ?? 0, plain)))
      throw damaged('the checksum is wrong');
  return whole;
}

function damaged(cause: string): SvgError {
  return new SvgError(`The gzip data is damaged: ${cause}`);
}

function joined(pieces: readonly Uint8Array[], size: number): Uint8Array {
  const whole = new Uint8Array(size);
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** A few stray bytes, such as a line end, may follow it. */
function endsInTrailer(zipped: Uint8Array, plain: Uint8Array): boolean {
  const view = new DataView(zipped.buffer, zipped.byteOffset, zipped.byteLength);
  const checksum = crc32(plain);
  for (let at = zipped.length - TRAILER_SIZE; at >= Math.max(0, zipped.length - 2 * TRAILER_SIZE); at--)
    if (view.getInt32(at, true) === checksum && view.getUint32(at + 4, true) === plain.length) return true;
  return false;
}

function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? CRC_POLYNOMIAL : 0);
    return value;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}
