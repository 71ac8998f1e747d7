/** What the model needs of an element. DOM elements have it. */
export interface ElementLike {
  readonly localName: string;
  getAttribute(name: string): string | null;
}
