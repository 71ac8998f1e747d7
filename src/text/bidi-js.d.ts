// bidi-js comes with no types. These are the parts that are used.
declare module 'bidi-js' {
  export interface Bidi {
    /** A level for each UTF-16 unit. An odd one runs from right to left. */
    getEmbeddingLevels(text: string, direction: 'ltr' | 'rtl'): { levels: Uint8Array };
    getBidiCharTypeName(character: string): string;
    getMirroredCharacter(character: string): string | null;
  }
  export default function bidiFactory(): Bidi;
}
