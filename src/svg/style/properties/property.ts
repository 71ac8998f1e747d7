import { type Grammar, oneOf } from './grammars.js';

export interface Property {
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

export function define(table: Table, traits: Pick<Property, 'inherited' | 'isAttribute'>): [string, Property][] {
  return Object.entries(table).map(([name, [initial, grammar, compute]]) => [
    name,
    typeof grammar === 'string'
      ? { initial, ...traits, accepts: oneOf(grammar), compute: inLowerCase }
      : { initial, ...traits, accepts: grammar, compute: compute ?? asWritten },
  ]);
}
