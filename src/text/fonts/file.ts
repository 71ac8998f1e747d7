// Opens font files with fontkit. That reads lazily and passes over tables that it cannot decode, so damage is looked for here.
import { create, type Font } from 'fontkit';
import { meter, resetMeter, type Streaming } from './meter.js';

interface TableEntry {
  readonly offset: number;
  readonly length: number;
  readonly compLength?: number;
}

/** A fontkit font, with the members that its types leave out. */
export interface Tables extends Font, Streaming {
  readonly directory: { readonly tables: Readonly<Record<string, TableEntry | undefined>> };
  readonly post?: { readonly isFixedPitch: number; readonly italicAngle: number };
  readonly head: { readonly revision: number; readonly macStyle: { readonly bold: boolean; readonly italic: boolean } };
  readonly name?: { readonly records: Readonly<Record<string, Readonly<Record<string, unknown>> | undefined>> };
  /** This and `_getTableStream` are private to fontkit, whose version is pinned for that reason. */
  _getBaseGlyph(id: number): unknown;
}

export interface FontFile {
  /** What errors call it. */
  readonly name: string;
  read(): Uint8Array;
}

const SIGNATURE = /^(?:\0.\0\0|true|OTTO|ttcf|wOFF|wOF2)$/;
const REQUIRED = ['head', 'hhea', 'maxp', 'cmap', 'hmtx'];
/** Text could be drawn without these, but not as the font means it. */
const SHAPING = ['GDEF', 'GSUB', 'GPOS', 'fvar', 'gvar', 'HVAR', 'CFF ', 'CFF2'];

/** A font file that cannot be used. */
export class FontError extends Error {
  override readonly name: string = 'FontError';
}

/** Does work that reads a font, and blames the file for whatever goes wrong. */
export function reading<T>({ name }: FontFile, work: () => T): T {
  resetMeter();
  try {
    return work();
  } catch (error) {
    if (error instanceof FontError) throw error;
    throw new FontError(`${name} is damaged: ${error instanceof Error ? error.message : error}`);
  }
}

/** Each face in a file. Only a collection has more than one. */
export function openFile(file: FontFile): Tables[] {
  const bytes = file.read();
  const signature = String.fromCharCode(...bytes.subarray(0, 8));
  if (!SIGNATURE.test(signature.slice(0, 4)))
    throw new FontError(`${file.name} is not a TTF, OTF, WOFF or WOFF2 file, nor a collection`);
  if (signature === 'wOF2ttcf') throw new FontError(`${file.name} is a collection in WOFF2, which cannot be read`);
  return reading(file, () => {
    const opened = create(bytes);
    const faces = ('fonts' in opened ? opened.fonts : [opened]) as Tables[];
    if (faces.length === 0) throw new Error('the collection is empty');
    for (const face of faces) checkDirectory(meter(face), bytes.length);
    return faces;
  });
}

function checkDirectory(face: Tables, size: number): void {
  // The tables of WOFF2 have no places of their own in the file. There, a cut fails to decompress.
  for (const [tag, entry] of face.type === 'WOFF2' ? [] : Object.entries(face.directory.tables))
    if (entry && entry.offset + (entry.compLength ?? entry.length) > size)
      throw new Error(`the file ends before its ${tag.trim()} table does`);
  if (face.type === 'WOFF2' && !face.head) throw new Error('it cannot be decompressed');
  checkTables(face, REQUIRED);
  if (!(face.unitsPerEm > 0)) throw new Error('its em has no size');
}

export function checkShaping(face: Tables): void {
  checkTables(
    face,
    SHAPING.filter((tag) => hasTable(face, tag)),
  );
}

function checkTables(face: Tables, tags: readonly string[]): void {
  for (const tag of tags) if (!Reflect.get(face, tag)) throw new Error(`its ${tag.trim()} table cannot be read`);
}

export function hasTable(face: Tables, tag: string): boolean {
  return !!face.directory.tables[tag]?.length;
}
