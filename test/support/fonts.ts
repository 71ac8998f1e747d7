// Real fonts from npm.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const fontPath = (name) => fileURLToPath(new URL(`../../node_modules/${name}`, import.meta.url));
export const fontBytes = (name) => readFileSync(fontPath(name));

export const noto = (style = 'latin-400-normal', format = 'woff2') =>
  `@fontsource/noto-sans/files/noto-sans-${style}.${format}`;
export const dejaVu = (name) => `dejavu-fonts-ttf/ttf/DejaVu${name}.ttf`;
export const ARABIC = '@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-400-normal.woff2';
export const HEBREW = '@fontsource/noto-sans-hebrew/files/noto-sans-hebrew-hebrew-400-normal.woff2';
export const INTER = '@fontsource-variable/inter/files/inter-latin-standard-normal.woff2';

/** The tables of a TTF file, by tag. */
export function tablesOf(file) {
  const entries = Array.from({ length: file.readUInt16BE(4) }, (_, i) => file.subarray(12 + 16 * i));
  const contentOf = (entry) => file.subarray(entry.readUInt32BE(8)).subarray(0, entry.readUInt32BE(12));
  return Object.fromEntries(entries.map((entry) => [entry.toString('latin1', 0, 4), contentOf(entry)]));
}

/** A TTF file of these tables, which is to lie at `start` in a larger file. */
export function fileOf(tables, start = 0) {
  const entries = Object.entries(tables);
  const head = Buffer.alloc(12 + 16 * entries.length);
  head.writeUInt32BE(0x10000);
  head.writeUInt16BE(entries.length, 4);
  let offset = start + head.length;
  for (const [i, [tag, { length }]] of entries.entries()) {
    head.write(tag, 12 + 16 * i, 'latin1');
    head.writeUInt32BE(offset, 20 + 16 * i);
    head.writeUInt32BE(length, 24 + 16 * i);
    offset += length;
  }
  return Buffer.concat([head, ...Object.values(tables)]);
}

export function collectionOf(names) {
  const head = Buffer.alloc(12 + 4 * names.length);
  head.write('ttcf\0\x01\0\0', 'latin1');
  head.writeUInt32BE(names.length, 8);
  return names.reduce((before, name, i) => {
    before.writeUInt32BE(before.length, 12 + 4 * i);
    return Buffer.concat([before, fileOf(tablesOf(fontBytes(name)), before.length)]);
  }, head);
}

/** DejaVu Sans Mono, with its "A" made a color glyph of one layer. */
export function colorFont() {
  const words = (...values) => Buffer.from(values.flatMap((value) => [value >> 8, value & 255]));
  const A = 36;
  return fileOf({
    ...tablesOf(fontBytes(dejaVu('SansMono'))),
    COLR: words(0, 1, 0, 14, 0, 20, 1, A, 0, 1, A + 1, 0),
    CPAL: words(0, 1, 1, 1, 0, 14, 0, 0, 0xffff),
  });
}
