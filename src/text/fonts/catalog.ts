// Finds the faces for a list of families.
import type { Face } from './face.js';
import { genericNamed, keyOf, standInsFor, usualFamilies } from './families.js';
import { byFit, type FaceStyle } from './matching.js';

export interface FamilyChoice {
  /** The faces that the list leads to, best first, or else those of a family that stands in. */
  readonly faces: readonly Face[];
  /** The family that was asked for, if none of those in the list is at hand. */
  readonly missing: string | undefined;
}

/** What browsers use for text that names no family. */
const DEFAULT_FAMILY = 'serif';

export class Catalog {
  readonly faces: readonly Face[];
  private readonly byName = new Map<string, Face[]>();

  /** A family among `embedded` hides the given one of the same name, and is found by that name alone. */
  constructor(given: readonly Face[], embedded: readonly Face[]) {
    this.faces = [...given, ...embedded];
    this.index(embedded, ({ traits }) => [traits.family]);
    this.index(given, ({ traits }) => [traits.family, ...traits.aliases]);
    this.index(given, ({ traits }) => traits.ownNames);
  }

  choose(families: readonly string[], style: FaceStyle): FamilyChoice {
    const wanted = families.length > 0 ? families : [DEFAULT_FAMILY];
    const names = wanted.filter((name) => !genericNamed(name));
    const listed = wanted.flatMap((name) => byFit(this.family(name), style));
    const isFound = names.length > 0 && !genericNamed(wanted[0]) ? names.some((name) => this.named(name)) : !!listed[0];
    // Only the viewer's system knows which font that is.
    const reached = wanted.find((name) => this.named(name) ?? genericNamed(name));
    const isGuessed = !!reached && genericNamed(reached) === 'system-ui' && !this.named(reached);
    if (isFound) return { faces: listed, missing: isGuessed ? reached : undefined };
    const { twins, generic } = standInsFor(wanted[0]);
    const twin = this.firstOf([...twins, ...names.flatMap((name) => standInsFor(name).twins)]);
    const faces = [...byFit(twin ?? [], style), ...listed];
    return { faces: faces.length > 0 ? faces : byFit(this.anyFamily(generic), style), missing: wanted[0] };
  }

  private family(name: string): readonly Face[] {
    const generic = genericNamed(name);
    return this.named(name) ?? (generic ? this.ofKind(generic) : undefined) ?? [];
  }

  private named(name: string): readonly Face[] | undefined {
    return this.byName.get(keyOf(name));
  }

  private firstOf(names: readonly string[]): readonly Face[] | undefined {
    return names.map((name) => this.named(name)).find(Boolean);
  }

  private ofKind(generic: string): readonly Face[] | undefined {
    if (generic === 'system-ui') return this.firstOf(usualFamilies(generic)) ?? this.ofKind('sans-serif');
    return this.firstOf(usualFamilies(generic)) ?? this.familyOfAny(({ traits }) => traits.generic === generic);
  }

  private anyFamily(generic: string): readonly Face[] {
    return this.ofKind(generic) ?? this.ofKind('sans-serif') ?? this.familyOfAny(() => true) ?? [];
  }

  /** The family of the first face that passes, preferring one with Latin letters. */
  private familyOfAny(test: (face: Face) => boolean): readonly Face[] | undefined {
    const faces = this.faces.filter(test);
    const face = faces.find(({ traits }) => traits.hasLatin) ?? faces[0];
    return face && (this.named(face.traits.family) ?? [face]);
  }

  /** Names that an earlier call took stay as they are. */
  private index(faces: readonly Face[], namesOf: (face: Face) => readonly string[]): void {
    const taken = new Set(this.byName.keys());
    for (const face of faces)
      for (const key of new Set(namesOf(face).map(keyOf)))
        if (!taken.has(key)) this.byName.set(key, [...(this.byName.get(key) ?? []), face]);
  }
}
