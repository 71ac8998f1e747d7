import { type Grammar, oneOf } from './grammars.js';

export interface Property {
  /** Its place among a style's values. */
  readonly index: number;
  readonly initial: string;
  readonly inherited: boolean;
  /** Whether an attribute of its name sets it. Other such attributes are read from the element, or mean nothing. */
  readonly isAttribute: boolean;
  readonly accepts: Grammar;
  /** From a valid value to the one that is in force, and is inherited. */
  readonly compute: Compute;
}

type Compute = (value: string, fontSize: number, parent?: { get(name: string): string }) => string;

/** In place of a grammar, a string lists keywords. */
export type Table = Record<string, [initial: string, grammar: Grammar | string, compute?: Compute]>;

export const inLowerCase: Compute = (value) => value.toLowerCase();
/** Links and the names of colors and fonts keep their case. */
const asWritten: Compute = (value) => (value.length === 4 && value.toLowerCase() === 'none' ? 'none' : value);

let count = 0;

export function define(table: Table, traits: Pick<Property, 'inherited' | 'isAttribute'>): [string, Property][] {
  return Object.entries(table).map(([name, [initial, grammar, compute]]) => [
    name,
    typeof grammar === 'string'
      ? { index: count++, initial, ...traits, accepts: oneOf(grammar), compute: inLowerCase }
      : { index: count++, initial, ...traits, accepts: grammar, compute: compute ?? asWritten },
  ]);
}
