// Finds the few selectors of a large sheet that may match an element. Each is filed under one trait that all its matches
// have, or their ancestors or neighbours do: the one that the fewest other selectors ask for.
import type { XmlElement } from '../../xml/element.js';
import type { Compound, Simple } from './compounds.js';
import { positionOf } from './positions.js';
import type { Relatives } from './relatives.js';
import { classesOf } from './selectors.js';

/** Who has a trait: the match itself, its previous sibling, or one of its ancestors. */
type Bearer = 'self' | 'previous' | 'ancestor';

/** Such as a class of `a`, or an `nth-child` of 3. */
interface Trait {
  readonly bearer: Bearer;
  /** `*`, `<>` for the name, `.` for a class, an attribute's name, or a colon and a pseudo-class. */
  readonly aspect: string;
  readonly value: string;
}

/** By aspect and then by value. */
type Shelves<T> = Map<string, Map<string, T[]>>;

const ANYTHING: Trait = { bearer: 'self', aspect: '*', value: '' };

export class SelectorIndex<T> {
  private readonly relatives: Relatives;
  private readonly shelves: Record<Bearer, Shelves<T>> = { self: new Map(), previous: new Map(), ancestor: new Map() };
  /** What is filed under the traits of an element and of those around it. */
  private readonly handedDown: (parent: XmlElement) => readonly T[][];

  constructor(entries: readonly (readonly [selector: readonly Compound[], item: T])[], relatives: Relatives) {
    this.relatives = relatives;
    const traits = entries.map(([selector]) => traitsOf(selector));
    const counts = new Map<string, number>();
    const countOf = (trait: Trait): number => counts.get(keyOf(trait)) ?? 0;
    for (const trait of traits.flat()) counts.set(keyOf(trait), countOf(trait) + 1);
    for (const [i, [, item]] of entries.entries()) {
      const [first = ANYTHING] = traits[i];
      this.file(
        item,
        traits[i].reduce((rarest, trait) => (countOf(trait) < countOf(rarest) ? trait : rarest), first),
      );
    }
    this.handedDown = relatives.remembered((parent) => {
      const outer = parent.parent ? this.handedDown(parent.parent) : [];
      const own = this.filedUnder('ancestor', parent);
      relatives.charge(own.length && outer.length);
      return own.length > 0 ? [...new Set([...outer, ...own])] : outer;
    });
  }

  /** In no order. */
  candidates(element: XmlElement): T[] {
    const { previous, ancestor } = this.shelves;
    const sibling = previous.size > 0 && this.relatives.beside(element, -1);
    const lists = this.filedUnder('self', element).concat(
      sibling ? this.filedUnder('previous', sibling) : [],
      ancestor.size > 0 && element.parent ? this.handedDown(element.parent) : [],
    );
    return lists.length === 1 ? lists[0].slice() : lists.flat();
  }

  private file(item: T, { bearer, aspect, value }: Trait): void {
    const shelf = this.shelves[bearer].get(aspect) ?? new Map<string, T[]>();
    this.shelves[bearer].set(aspect, shelf);
    if (!shelf.get(value)?.push(item)) shelf.set(value, [item]);
  }

  private filedUnder(bearer: Bearer, element: XmlElement): T[][] {
    const lists: T[][] = [];
    this.relatives.charge(this.shelves[bearer].size);
    for (const [aspect, shelf] of this.shelves[bearer])
      for (const value of aspect === '.' ? classesOf(element) : [this.valueOf(element, aspect)]) {
        const list = value !== null && shelf.get(value);
        if (list) lists.push(list);
      }
    return lists;
  }

  private valueOf(element: XmlElement, aspect: string): string | null {
    if (aspect === '*') return '';
    if (aspect === '<>') return element.localName;
    return aspect[0] === ':' ? String(positionOf(element, aspect, this.relatives)) : element.getAttribute(aspect);
  }
}

/** The match's own come first, and so win a tie. */
function traitsOf(selector: readonly Compound[]): Trait[] {
  const traits: Trait[] = [];
  for (let i = selector.length - 1; i >= 0; i--) {
    const next = selector[i + 1]?.combinator;
    const isNeighbour = next === '+' && i === selector.length - 2;
    const bearer = !next ? 'self' : next === ' ' || next === '>' ? 'ancestor' : isNeighbour && 'previous';
    if (bearer) for (const simple of selector[i].simples) traits.push(...traitOf(simple, bearer));
  }
  return traits;
}

function traitOf(simple: Simple, bearer: Bearer): Trait[] {
  if (simple.kind === 'name' || simple.kind === 'class')
    return [{ bearer, aspect: simple.kind === 'name' ? '<>' : '.', value: simple.name }];
  if (simple.kind === 'attribute' && simple.operator === '=' && !simple.ignoresCase && /^\w/.test(simple.name))
    return [{ bearer, aspect: simple.name, value: simple.value }];
  if (simple.kind === 'pseudo' && simple.name.startsWith('nth-') && /^[1-9]\d*$/.test(simple.argument.join(' ')))
    return [{ bearer, aspect: `:${simple.name}`, value: simple.argument[0].token }];
  return [];
}

function keyOf({ bearer, aspect, value }: Trait): string {
  return `${bearer} ${aspect} ${value}`;
}
