import { checkNames, checkOptions, outOfRange, wrongType } from '../geom/check.js';
import { type Face, facesIn } from './fonts/face.js';
import { type EmbeddedFont, Typesetter } from './typesetter.js';

export interface FontOptions {
  /** Picks one face of a collection, by its index or its PostScript or full name. */
  face?: number | string;
  /** The name that SVG files know it by, in place of its own. */
  family?: string;
  /** What errors call it, such as the path of its file. */
  name?: string;
}

/** A font file that has been read. */
export class Font {
  /** That of the first face, in a collection. */
  readonly family: string;
  /** @internal */
  readonly faces: readonly Face[];

  private constructor(faces: readonly Face[]) {
    this.family = faces[0]?.traits.family ?? '';
    this.faces = faces;
    Object.freeze(this);
  }

  /** @internal */
  static fromFaces(faces: readonly Face[]): Font {
    return new Font(faces);
  }

  /** @internal */
  typesetter(fonts: readonly Font[], embedded: readonly EmbeddedFont[]): Typesetter {
    return new Typesetter(
      fonts.flatMap(({ faces }) => faces),
      embedded,
    );
  }

  /** @internal What tells it from any other font, for the caches of build tools. */
  toJSON(): unknown {
    return this.faces.map(({ traits, file }) => [traits, hashOf(file.read())]);
  }
}

/** As `fonts`, converts text with no fonts but those that the SVG file itself holds. */
export const embeddedFonts: readonly Font[] = /* @__PURE__ */ Object.freeze([/* @__PURE__ */ Font.fromFaces([])]);

/** Reads a TTF, OTF, WOFF or WOFF2 file, or a collection. Throws for a file that is damaged or is no font. */
export function loadFont(bytes: Uint8Array | ArrayBuffer, options: FontOptions = {}): Font {
  checkNames('An option’s name', checkOptions(options), ['face', 'family', 'name']);
  const { face, family, name = 'The font' } = options;
  for (const [key, value] of Object.entries({ family, name }))
    if (value !== undefined && typeof value !== 'string') throw wrongType(key, 'a string', value);
  const copy = copyOf(bytes);
  const all = facesIn({ name, read: () => copy });
  const faces = face === undefined ? all : [pick(all, face)];
  return Font.fromFaces(family === undefined ? faces : faces.map((each) => each.describedAs({ family, aliases: [] })));
}

/** Glyphs are read when they are first used, by when the caller may have reused its buffer. */
function copyOf(bytes: Uint8Array | ArrayBuffer): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength).slice();
  if (Object.prototype.toString.call(bytes) === '[object ArrayBuffer]') return new Uint8Array(bytes).slice();
  throw wrongType('bytes', 'the content of a font file, as a Uint8Array or an ArrayBuffer', bytes);
}

function pick(faces: readonly Face[], wanted: number | string): Face {
  const face = faces.find(({ traits }, i) => i === wanted || traits.ownNames.includes(wanted as string));
  if (face) return face;
  const names = faces.map(({ traits }, i) => `${i} (${traits.ownNames[0] ?? traits.family})`);
  throw outOfRange('face', `one of ${names.join(', ')}`, wanted);
}

/** FNV-1a. */
function hashOf(bytes: Uint8Array): number {
  return bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5);
}
