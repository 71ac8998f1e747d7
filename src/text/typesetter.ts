// All that laying out a document asks of its fonts. It is reached through a Font, so that code which reads documents
// need not import the libraries behind it.
import { Catalog } from './fonts/catalog.js';
import { type Face, facesIn, type Variation } from './fonts/face.js';
import { byFit, type FaceStyle, nearestIn } from './fonts/matching.js';
import type { Traits } from './fonts/traits.js';
import type { Direction } from './shaping/direction.js';
import { FontStack, type Setting } from './shaping/font-stack.js';
import { type Cluster, shapeLine } from './shaping/line.js';
import type { Gap, Span } from './shaping/runs.js';

/** A font that a document holds, with what the document says of it. */
export interface EmbeddedFont {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly traits: Partial<Traits>;
}

export interface FontRequest extends FaceStyle {
  /** Names and generic families, best first. */
  readonly families: readonly string[];
  /** The font size in CSS pixels, which some variable fonts adapt to. */
  readonly opticalSize: number;
  /** These win over the axes that the style sets. */
  readonly variation: Variation;
}

export interface FontMatch {
  readonly fonts: FontStack;
  /** The family that was asked for, if another stands in for it. */
  readonly missing: string | undefined;
}

/** From this weight on, a face is bold. */
const BOLD = 600;
/** The value of the slant axis that CSS takes for italic. */
const ITALIC_SLANT = -14;

export class Typesetter {
  private readonly catalog: Catalog;
  private readonly matches = new Map<string, FontMatch>();

  constructor(faces: readonly Face[], embedded: readonly EmbeddedFont[]) {
    const own = embedded.map(({ name, bytes, traits }) => facesIn({ name, read: () => bytes })[0].describedAs(traits));
    this.catalog = new Catalog(faces, own);
  }

  match(request: FontRequest): FontMatch {
    const key = JSON.stringify(request);
    let match = this.matches.get(key);
    if (!match) {
      const { faces, missing } = this.catalog.choose(request.families, request);
      match = { fonts: new FontStack(faces, () => this.fallbacks(faces[0], request), settingFor(request)), missing };
      this.matches.set(key, match);
    }
    return match;
  }

  shape(spans: readonly Span[], direction: Direction): Cluster[] | Gap {
    return shapeLine(spans, direction);
  }

  /** All faces, with those of the same kind as the first choice ahead. */
  private fallbacks(first: Face | undefined, style: FaceStyle): Face[] {
    const isOther = ({ traits }: Face): number => Number(traits.generic !== first?.traits.generic);
    return byFit(this.catalog.faces, style).sort((a, b) => isOther(a) - isOther(b));
  }
}

function settingFor({ weight, stretch, isItalic, opticalSize, variation }: FontRequest): Setting {
  return ({ traits }: Face): ReturnType<Setting> => ({
    variation: {
      wght: nearestIn(traits.weight, weight),
      wdth: nearestIn(traits.stretch, stretch),
      opsz: opticalSize,
      ...(isItalic && traits.isUpright && { ital: 1, slnt: ITALIC_SLANT }),
      ...variation,
    },
    fakesBold: weight >= BOLD && traits.weight[1] < BOLD,
    fakesItalic: isItalic && !traits.isItalic,
  });
}
