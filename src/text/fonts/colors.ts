// Which glyphs are in color, and so are no single outline. fontkit knows only the first version of the COLR table.
import { hasTable, type Tables } from './file.js';

/** Whether a face holds pictures in place of outlines. */
export function isBitmapFace(face: Tables): boolean {
  const has = (tag: string): boolean => hasTable(face, tag);
  return ['sbix', 'CBDT'].some(has) || !['glyf', 'CFF ', 'CFF2'].some(has);
}

export function hasColors(face: Tables): boolean {
  return isBitmapFace(face) || hasTable(face, 'COLR') || hasTable(face, 'SVG ');
}

export function colorGlyphsOf(face: Tables): Set<number> {
  const ids = new Set<number>();
  const addRecords = (table: DataView, start: number, count: number): void => {
    for (let i = 0; i < count; i++) ids.add(table.getUint16(start + 6 * i));
  };
  if (hasTable(face, 'COLR')) {
    const table = viewOf(face, 'COLR');
    addRecords(table, table.getUint32(4), table.getUint16(2));
    const list = table.getUint16(0) > 0 ? table.getUint32(14) : 0;
    if (list) addRecords(table, list + 4, table.getUint32(list));
  }
  if (hasTable(face, 'SVG ')) {
    const table = viewOf(face, 'SVG ');
    const list = table.getUint32(2);
    // The ranges are in order, so no id is visited twice.
    for (let i = 0, id = 0, at = list + 2; i < table.getUint16(list); i++, at += 12)
      for (id = Math.max(id, table.getUint16(at)); id <= table.getUint16(at + 2); id++) ids.add(id);
  }
  return ids;
}

/** In a face with any color glyph, fontkit takes all for such, and gives no outline for the others. */
export function preferOutlines(face: Tables): void {
  if (!hasTable(face, 'COLR')) return;
  const getGlyph = face.getGlyph.bind(face);
  face.getGlyph = (id: number, codePoints?: number[]): ReturnType<typeof getGlyph> => {
    face._getBaseGlyph(id);
    return getGlyph(id, codePoints);
  };
}

function viewOf(face: Tables, tag: string): DataView {
  const { buffer: bytes, pos } = face._getTableStream(tag);
  return new DataView(bytes.buffer, bytes.byteOffset + pos, bytes.length - pos);
}
