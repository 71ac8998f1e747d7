// Pixels as a data URL, for workers and Node, where no canvas encodes them at once. They are stored, not compressed.

const MOST_BLOCK_BYTES = 0xffff;
const ADLER_MODULUS = 65521;

export function pngUrl(pixels: ArrayLike<number>, width: number, height: number): string {
  const rowLength = 4 * width + 1;
  const rows = new Uint8Array(rowLength * height);
  // Each row starts with the number of its filter, which is none.
  for (let i = 0; i < pixels.length; i++) rows[i + 1 + Math.floor(i / (4 * width))] = pixels[i];
  const chunks = [
    chunk('IHDR', `${word(width)}${word(height)}\x08\x06\0\0\0`),
    chunk('IDAT', stored(rows)),
    chunk('IEND', ''),
  ];
  return `data:image/png;base64,${btoa(`\x89PNG\r\n\x1a\n${chunks.join('')}`)}`;
}

/** As a zlib stream, with a character for each byte. */
function stored(bytes: Uint8Array): string {
  let [text, sum, sumOfSums] = ['\x78\x01', 1, 0];
  for (let at = 0; at < bytes.length; at += MOST_BLOCK_BYTES) {
    const block = bytes.subarray(at, at + MOST_BLOCK_BYTES);
    const [low, high] = [block.length & 255, block.length >> 8];
    text += String.fromCharCode(Number(at + block.length === bytes.length), low, high, 255 - low, 255 - high);
    for (const byte of block) {
      text += String.fromCharCode(byte);
      sum = (sum + byte) % ADLER_MODULUS;
      sumOfSums = (sumOfSums + sum) % ADLER_MODULUS;
    }
  }
  return text + word((sumOfSums << 16) | sum);
}

function chunk(type: string, data: string): string {
  const body = type + data;
  let crc = -1;
  for (let i = 0; i < body.length; i++) {
    crc ^= body.charCodeAt(i);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (0xedb88320 & -(crc & 1));
  }
  return word(data.length) + body + word(~crc);
}

function word(value: number): string {
  return String.fromCharCode(value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255);
}
